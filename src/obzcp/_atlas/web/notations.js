// A pair as text. Bit 0 is +1, and the first chip is the top bit.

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

/** For each: its file's extension, the flags that make obzcp write it, and its text. */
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
