// What stands around the chips of a paste: comments, tables and declarations.

const NEXT = "\f"; // Stands where a name was, so that a new sequence starts there.
const TYPE_WORD = /static|const(?:expr)?|(?:un)?signed|char|short|int|long|float|double|u?int\d+_t|(?:localparam|parameter)(?: *\[\d+:0\])?/;
const DECLARATION = new RegExp(
  String.raw`(?:^|[\s,;])(?:(?:${TYPE_WORD.source}) +)*[a-z_]\w* *(?:\[(\d*)\] *=(?=\s*\{)|[=:])`, "gi");
const SIZED_LITERAL = /(\d+)'([hb])([0-9a-f_]+)/gi;

const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|(?:\/\/|#|(?<!\\)%).*/g, "");

/** Hex that is too long for a column follows the tables, and then only that is kept. */
function withoutLatex(text) {
  if (!text.includes("\\begin{tabular}")) return text;
  const kept = text.includes("\\ttfamily") ? text.split("\\end{tabular}").at(-1).replace(/Pair \d+:/g, "") : text;
  return kept.replace(/\\allowbreak\s*|\\midrule\s*/g, "").replace(/\\[a-z]+|\\\\|[{}$]/g, "");
}

/** The rows of JSON, or of a table that has the headings a and b, as objects. Otherwise null. */
function recordsOf(text) {
  if (/^\s*\{\s*"/.test(text)) {
    try {
      return JSON.parse(text).pairs ?? null;
    } catch {
      throw new BadInput("This starts as JSON does, but is not whole.");
    }
  }
  const cellsOf = (line) => line.split(/[,;|&\t]/.test(line) ? /[,;|&\t]/ : / +/).map((cell) => cell.replace(/"/g, "").trim());
  const lines = withoutLatex(withoutComments(text)).split("\n").map((line) => line.trim()).filter((line) => !/^\|[-:| ]+$/.test(line));
  const at = lines.findIndex((line) => ["a", "b"].every((side) => cellsOf(line.toLowerCase()).includes(side)));
  if (at < 0) return null;
  // A cell of an aligned table may hold a comma, so the heading decides how its rows are cut.
  const names = cellsOf(lines[at].toLowerCase()), isAligned = !/[,;|&\t]/.test(lines[at]);
  const rows = lines.slice(at + 1), end = text.includes("\\begin{tabular}") ? rows.indexOf("") : rows.length;
  return rows.slice(0, end).filter(Boolean).map((row) =>
    Object.fromEntries((isAligned ? row.split(/ +/) : cellsOf(row)).map((cell, i) => [names[i], cell])));
}

function bitsOfLiteral(literal, size, base, digits) {
  const bits = BigInt(`${base.toLowerCase() === "h" ? "0x" : "0b"}0${digits.replace(/_/g, "")}`).toString(2);
  if (bits.length > size) throw new BadInput(`${shortened(literal)} has more than ${size} bits.`);
  return bits.padStart(Math.min(size, LONGEST_PASTE + 1), "0");
}

/** The chips alone, and any length that the text states. */
function unwrapped(typed) {
  let stated = null;
  const state = (length) => {
    if (stated && Number(stated) !== Number(length)) throw new BadInput(`The paste states two lengths, ${stated} and ${length}.`);
    stated = String(length);
    return NEXT;
  };
  const text = typed.replace(/[−–]/g, "-"), records = recordsOf(text);
  if (records) {
    const cells = records.map(({ a, b, length, n }, row) => {
      if (!a || !b) throw new BadInput(`Row ${row + 1} of the table does not have both a and b.`);
      if (!(length ?? n) || (!length && records.length > 2)) return `${a} ${b}`; // Then n only counts.
      state(length ?? n);
      return [a, b].map((cell) => (/^[0-9a-f]+$/i.test(cell) && cell.length !== Number(stated) ? `0x${cell}` : `[${cell}]`)).join(NEXT);
    });
    const areColumns = !stated && records.length === 2 && records.every(({ a, b }) => isChip(a) && isChip(b));
    return { rest: areColumns ? ["a", "b"].map((side) => `[${records.map((own) => own[side])}]`).join(NEXT) : cells.join("\n"), stated };
  }
  const rest = withoutLatex(withoutComments(text))
    .replace(/\.\.\.\s*\n|\s*Columns? \d+(?: through \d+)?:?\s*/g, " ")
    .replace(/(?<=\])\.?'/g, "")
    .replace(/\{(?:\s*\d+'[hb]\w+\s*,?)+\s*\}|\d+'[hb]\w+/gi, (own) => `0b${own.replace(SIZED_LITERAL, bitsOfLiteral).replace(/[\s,{}]/g, "")}`)
    .replace(/\b(?:N|length) *[=:] *(\d+)/gi, (_, length) => state(length))
    .replace(DECLARATION, (_, size) => (size ? state(size) : NEXT));
  return { rest, stated };
}
