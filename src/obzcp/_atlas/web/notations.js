// A pair as text, in both directions. Bit 0 is +1, and the first chip is the top bit.

const LONGEST_PASTE = 16384;

class BadInput extends Error {}

const chipsOfBits = (bits) => Array.from(bits, (bit) => ("1-".includes(bit) ? -1 : 1));
const bitsOfHex = (hex) => BigInt(`0x${hex}`).toString(2);
const pairOfHex = (hex, length) => hex.map((own) => chipsOfBits(bitsOfHex(own).padStart(length, "0")));
const signsOf = (chips) => chips.map((chip) => (chip > 0 ? "+" : "-")).join("");

/** The chips in lines of twenty. */
function listed(chips, lineBreak) {
  const lines = [];
  for (let at = 0; at < chips.length; at += 20) {
    lines.push(chips.slice(at, at + 20).map((chip) => String(chip).padStart(2)).join(", "));
  }
  return lines.join(`,${lineBreak}`);
}

const bothSides = (pair, line) => line("a", pair[0]) + line("b", pair[1]);

/** For each: its file's extension, the flags for `obzcp widest`, and its text. */
const NOTATIONS = {
  Hex: {
    extension: "txt",
    flags: "",
    write: ({ length, hex }) => `N = ${length}\n${bothSides(hex, (side, own) => `${side} = 0x${own}\n`)}`,
  },
  Signs: {
    extension: "txt",
    flags: " --format signs",
    write: ({ length }, pair) => bothSides(pair, (_, own) => (length > 1 ? `${signsOf(own)}\n` : `[${signsOf(own)}]\n`)),
  },
  CSV: {
    extension: "csv",
    flags: " -o pair.csv",
    write: ({ length, hex }) => `length,a,b\n${length},0x${hex[0]},0x${hex[1]}\n`,
  },
  C: {
    extension: "h",
    flags: " -o pair.h",
    write: ({ length }, pair) => "#include <stdint.h>\n" + bothSides(pair, (side, own) =>
      `\nstatic const int8_t obzcp_${length}_0_${side}[${length}] = {\n    ${listed(own, "\n    ")}\n};\n`),
  },
  MATLAB: {
    extension: "m",
    flags: " -o pair.mat",
    write: (_, pair) => bothSides(pair, (side, own) => `${side} = [${listed(own, " ...\n     ")}];\n`),
  },
};

const shortened = (text) => `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;

function wholeLength(text, longest) {
  const digits = text.trim().replace(/,(?=\d{3}$)/, "");
  if (!/^\d+$/.test(digits)) throw new BadInput(`The length must be a whole number, not ${shortened(text)}.`);
  if (Number(digits) < 1 || Number(digits) > longest) {
    throw new BadInput(`The length must be from 1 to ${longest.toLocaleString("en")} here.`);
  }
  return Number(digits);
}

/** The sequences of a paste. Single characters with gaps between them are one sequence. */
function wordsOf(text) {
  return text.replace(/[−–]/g, "-").replace(/\b[ab] *[=:]/gi, "\n").split("\n").flatMap((line) => {
    const words = line.split(/[\s,;()[\]]+/).filter(Boolean);
    return words.length > 2 && words.every((word) => word.length === 1) ? [words.join("")] : words;
  });
}

function pairOfHexWords(words, length) {
  const hex = words.map((word) => word.replace(/^0x/i, ""));
  const needed = Math.max(...hex.map((own) => bitsOfHex(own).length));
  if (needed > (length ?? needed)) throw new BadInput(`The hex needs ${needed} chips, more than the length ${length}.`);
  return {
    pair: pairOfHex(hex, length ?? needed),
    reading: length ? "hex" : "hex, with the length of the larger number",
  };
}

/** The pair, and how it was read. `lengthText` may be empty. Throws BadInput. */
function readPaste(text, lengthText) {
  const stated = /^\s*(?:N|length) *[=:] *(\d+)[,;]?/i.exec(text);
  const length = lengthText.trim() || stated ? wholeLength(lengthText.trim() || stated[1], LONGEST_PASTE) : null;
  let words = wordsOf(text.slice(stated?.[0].length));
  if (!words.length) throw new BadInput("Paste two sequences first.");
  const wrong = words.find((word) => !/^([-+]+|(0x)?[0-9a-f]+)$/i.test(word));
  if (wrong) throw new BadInput(`${shortened(wrong)} is not hex, bits or signs. For other notations, use obzcp verify.`);
  if (words.length !== 2) throw new BadInput(`A pair takes two sequences, and this has ${words.length}.`);

  const signs = words.filter((word) => /^[-+]/.test(word)).length;
  if (signs === 1) throw new BadInput("One sequence is signs and the other is digits.");
  const bits = words.every((word) => /^(0b)?[01]+$/.test(word));
  if (bits) words = words.map((word) => word.replace(/^0b/, ""));
  const read = signs || bits ? { pair: words.map(chipsOfBits), reading: signs ? "signs" : "bits" } : pairOfHexWords(words, length);

  const [n, other] = read.pair.map((chips) => chips.length);
  const hint = bits ? " For hex, write 0x in front." : "";
  if (n !== other) throw new BadInput(`The sequences have lengths ${n} and ${other}.${hint}`);
  if (n !== (length ?? n)) throw new BadInput(`The sequences have ${n} chips, not ${length}.${hint}`);
  if (n > LONGEST_PASTE) throw new BadInput(`This page takes ${LONGEST_PASTE.toLocaleString("en")} chips. For more, use obzcp verify.`);
  return read;
}
