// Read a pasted pair. Whatever is not understood is refused, and whatever is assumed is said.

const LONGEST_PASTE = 16384;
const ELSEWHERE = "For other notations, use obzcp verify.";

class BadInput extends Error {}

const shortened = (text) => `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;

const isChip = (word) => /^([-+]?\d(\.0*f?)?|[-+])$/.test(word);

/** The number that a text spells, with or without a comma before its thousands; or NaN. */
const numberIn = (text) => (/^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim()) ? Number(text.replace(/,/g, "")) : NaN);

function wholeNumber(text, most, noun = "length") {
  const number = numberIn(text);
  if (Number.isNaN(number)) throw new BadInput(`The ${noun} must be a whole number, not ${shortened(text)}.`);
  if (number < 1 || number > most) throw new BadInput(`The ${noun} must be from 1 to ${most.toLocaleString("en")} here.`);
  return number;
}

/** A row that is mostly chips is a list, so that a slip in it is blamed, and not its neighbours. */
function sequencesOfRows(rows, inBrackets) {
  const isList = (words) => 2 * words.filter(isChip).length > words.length;
  const width = rows[0]?.length, areColumns = rows.length > width && width <= 2 && isList(rows.flat());
  if (areColumns) {
    const ragged = rows.findIndex((row) => row.length !== width);
    if (ragged >= 0) throw new BadInput(`Row ${ragged + 1} has ${rows[ragged].length} values, and row 1 has ${width}.`);
    return rows[0].map((_, column) => ({ list: rows.map((row) => row[column]) }));
  }
  return rows.flatMap((words) =>
    (isList(words) && (inBrackets || words.length > 2 || rows.length > 1) ? [{ list: words }] : words.map((word) => ({ word }))));
}

/** Each sequence as a list of words: one to a chip, or one for them all. */
function sequencesOf(text) {
  const rowsOf = (lines) => lines.map((line) => line.split(/[\s,;]+/).filter(Boolean)).filter((words) => words.length);
  // The odd parts are what stands in innermost brackets.
  return text.split(/[[({]([^[\](){}]*)[\])}]/).flatMap((part, i) => {
    if (i % 2) return sequencesOfRows(rowsOf(part.split(";")), true);
    return part.replace(/[[\](){}]/g, " ").split(NEXT).flatMap((own) => {
      const lines = rowsOf(own.split("\n")); // In a file of columns, a semicolon parts two cells.
      return sequencesOfRows(lines.length > 2 ? lines : rowsOf(own.split(/[\n;]/)), false);
    });
  });
}

function pairOfLists(written) {
  const lists = written.map((list) => list.map((word) => word.replace(/\.0*f?$/, ""))), words = lists.flat();
  lists.forEach((list, side) => {
    const at = list.findIndex((word) => !/^([-+]1?|[01])$/.test(word));
    if (at < 0) return;
    const cause = /\d[-+]/.test(list[at]) ? "a space or a comma is missing" : "a list holds +1 and -1, or bits";
    throw new BadInput(`${shortened(written[side][at])} is no chip, at place ${at + 1} of ${"ab"[side]}: ${cause}.`);
  });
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
  const [inPaste, inBox] = [stated, lengthText.trim()].map((own) => (own ? wholeNumber(own, LONGEST_PASTE) : null));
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
