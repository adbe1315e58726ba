// Read a pasted pair. Whatever is not understood is refused, and whatever is assumed is said.

const LONGEST_PASTE = 16384;
const ELSEWHERE = "For other notations, use obzcp verify.";

class BadInput extends Error {}

const shortened = (text) => `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;

function wholeLength(text, longest) {
  const digits = text.trim().replace(/,(?=\d{3}$)/, "");
  if (!/^\d+$/.test(digits)) throw new BadInput(`The length must be a whole number, not ${shortened(text)}.`);
  if (Number(digits) < 1 || Number(digits) > longest) {
    throw new BadInput(`The length must be from 1 to ${longest.toLocaleString("en")} here.`);
  }
  return Number(digits);
}

/** The text without what the page's own notations put around the chips, and any length that it states. */
function unwrapped(text) {
  let stated = null;
  const state = (length) => {
    if (stated && Number(stated) !== Number(length)) throw new BadInput(`The paste states two lengths, ${stated} and ${length}.`);
    stated = length;
    return "\n";
  };
  const [head, ...rows] = text.trim().split(/\s*\n\s*/).map((line) => line.split(/\s*,\s*/));
  if (["length", "a", "b"].every((name) => head.includes(name))) {
    const cells = (name) => rows.map((row) => row[head.indexOf(name)] ?? "");
    cells("length").forEach(state);
    return { rest: [...cells("a"), ...cells("b")].join("\n"), stated };
  }
  const rest = text
    .replace(/[−–]/g, "-")
    .replace(/^\s*#include.*|\.\.\.\s*\n/gm, " ")
    .replace(/\b(?:N|length) *[=:] *(\d+)/gi, (_, length) => state(length))
    .replace(/(?:^|[\s,;])(?:(?:static|const|signed|char|int|int8_t) +)*[a-z_]\w* *(?:\[(\d*)\] *=(?=\s*\{)|[=:])/gi,
      (_, size) => (size ? state(size) : "\n"));
  return { rest, stated };
}

/** Each sequence as a list of words: one to a chip, or one for them all. */
function sequencesOf(text) {
  const wordsOf = (part) => part.split(/[\s,;]+/).filter(Boolean);
  const isList = (words) => words.every((word) => /^([-+]?\d|[-+])$/.test(word));
  // The odd parts are what stands in innermost brackets.
  return text.split(/[[({]([^[\](){}]*)[\])}]/).flatMap((part, i) => {
    const lines = (i % 2 ? part.split(";") : part.replace(/[[\](){}]/g, " ").split(/[\n;]/)).map(wordsOf);
    return lines.filter((words) => words.length).flatMap((words) =>
      (isList(words) && (i % 2 || words.length > 2 || lines.filter((own) => own.length).length > 1) ? [{ list: words }] : words.map((word) => ({ word }))));
  });
}

function pairOfLists(lists) {
  const words = lists.flat(), wrong = words.find((word) => !/^([-+]1?|[01])$/.test(word));
  if (wrong) throw new BadInput(`${shortened(wrong)} is no chip: a list holds +1 and -1, or bits.`);
  const bits = words.includes("0");
  if (bits && words.some((word) => /^[-+]/.test(word))) throw new BadInput("The lists mix 0 with signs, so they are not binary.");
  const chipOf = (word) => ((bits ? word === "1" : word[0] === "-") ? -1 : 1);
  return { pair: lists.map((list) => list.map(chipOf)), reading: bits ? "lists of bits, with 0 for +1" : "lists of signs" };
}

function pairOfHexWords(words, length) {
  const hex = words.map((word) => word.replace(/^0x/i, ""));
  const nearlyBits = (word) => word.length >= 8 && word.replace(/[01]/g, "").length <= 1 + word.length / 16;
  if (!words.some((word) => /^0x/i.test(word)) && words.every(nearlyBits)) {
    const side = words.findIndex((word) => /[^01]/.test(word)), at = words[side].search(/[^01]/);
    throw new BadInput(`These look like bits, but digit ${at + 1} of ${"ab"[side]} is ${words[side][at]}. For hex, write 0x in front.`);
  }
  const needed = Math.max(...hex.map((own) => bitsOfHex(own).length)), n = length ?? needed;
  if (needed > n) throw new BadInput(`The hex needs ${needed} chips, more than the length ${length}.`);
  if (n <= LONGEST_PASTE && !length && Math.abs(hex[0].length - hex[1].length) > 1) {
    throw new BadInput(`The hex has ${hex[0].length} digits in a, and ${hex[1].length} in b. If zeros are left out, give the length.`);
  }
  const padded = ["a", "b"].flatMap((side, i) => (4 * hex[i].length < n ? [`${side} has ${n - 4 * hex[i].length} zero bits put in front`] : []));
  const assumed = [...(length ? [] : ["the length is that of the larger number"]), ...padded];
  return { pair: pairOfHex(hex, n), reading: assumed.length ? `hex, where ${assumed.join(", and ")}` : "hex" };
}

function pairOfWords(words, length) {
  const signs = words.filter((word) => /^[-+]/.test(word)).length;
  if (signs === 1) throw new BadInput("One sequence is signs and the other is digits.");
  if (signs) return { pair: words.map(chipsOfBits), reading: "signs" };
  if (!words.every((word) => /^(0b)?[01]+$/.test(word))) return pairOfHexWords(words, length);
  return { pair: words.map((word) => chipsOfBits(word.replace(/^0b/, ""))), reading: "bits" };
}

/** The pair, and how it was read. `lengthText` may be empty. Throws BadInput. */
function readPaste(text, lengthText) {
  const { rest, stated } = unwrapped(text), sequences = sequencesOf(rest);
  const [inPaste, inBox] = [stated, lengthText.trim()].map((own) => (own ? wholeLength(own, LONGEST_PASTE) : null));
  if (inPaste && inBox && inPaste !== inBox) {
    throw new BadInput(`The paste gives the length ${inPaste}, but the Length box has ${inBox}. Clear one of them.`);
  }
  if (!sequences.length) throw new BadInput("Paste two sequences first.");
  const wrong = sequences.find(({ word }) => word && !/^([-+]+|(0x)?[0-9a-f]+)$/i.test(word));
  if (wrong) throw new BadInput(`${shortened(wrong.word)} is not hex, bits or signs. ${ELSEWHERE}`);
  if (sequences.length !== 2) throw new BadInput(`A pair takes two sequences, and this has ${sequences.length}. ${ELSEWHERE}`);

  const length = inPaste ?? inBox;
  const read = sequences.some(({ list }) => list)
    ? pairOfLists(sequences.map(({ list, word }) => list ?? [...word]))
    : pairOfWords(sequences.map(({ word }) => word), length);
  const [n, other] = read.pair.map((chips) => chips.length);
  const hint = read.reading === "bits" ? " For hex, write 0x in front." : "";
  if (n !== other) throw new BadInput(`The sequences have lengths ${n} and ${other}.${hint}`);
  if (n !== (length ?? n)) throw new BadInput(`The sequences have ${n} chips, not ${length}.${hint}`);
  if (n > LONGEST_PASTE) throw new BadInput(`This page takes ${LONGEST_PASTE.toLocaleString("en")} chips. For more, use obzcp verify.`);
  return read;
}
