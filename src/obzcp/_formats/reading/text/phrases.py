"""Several words together: a pair, a pair with its length, or one sequence in groups or bytes."""

import re

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate, digits_of, is_digits, width_of
from obzcp._formats.reading.names import is_side, names_one

_FIGURE = re.compile(r"[0-9]*\.[0-9]+|[0-9]+\.")  # Or the number of an item in a list.
_KINDS = re.compile(r"golay|other|(z-)?optimal(-ii)?")
JOINED = "groups were read as one sequence (write a = and b = to be sure)"
QUOTED_LIST = re.compile(r"""(?<![-+\w])["'`][-+\w.]+[ \t,;]+[-+\w]""")
_CAPITAL_HEX = re.compile(r"(?=.*[A-F])[0-9A-F\s,;]++", re.S)
_GROUP_SIZES = (4, 5, 8)


def data(text: str, line: int, name: str) -> Candidate | None:
    """A value without brackets, in any notation."""
    rows = [] if chips.has_sign_word(text) else chips.rows(text)
    return Candidate(rows, line, name) if rows else phrase(text, line, name, whole=True)


def phrase(text: str, line: int, name: str = "", whole: bool = False) -> Candidate | None:
    """What the words are together, if they are all data. Unless `whole`, a bullet may lead."""
    texts = [] if QUOTED_LIST.search(text) else words.split(text)
    if len(texts) > 3 and _KINDS.fullmatch(texts[3]) and texts[0].isdecimal():
        texts = texts[:3]  # A row of our own table, without its heading.
    if texts[1:] and texts[0] in ("-", "+", "*") and len(texts[1]) > 1 and not (name or whole):
        texts = texts[1:] if texts[0] == "*" or len(set(map(len, texts[1:]))) == 1 else texts
    if len(texts) > 2:
        texts = [text for text in texts if not _FIGURE.fullmatch(text)]
    rows = [row for own in texts if (row := words.word(own))]
    if not rows or len(rows) < len(texts) or ({"+", "-"} & {*rows} and any(map(is_digits, rows))):
        return None
    found = Candidate(rows, line, name, layout="rows")
    found.pasted = bool(_CAPITAL_HEX.fullmatch(text)) and is_evident(found)
    if rows[1:] and (_join_groups(found, text) or _join_numbers(found)):
        return found
    if len(rows) == 4 and _repeats_in_bits(rows):
        found.rows, found.length = rows[:2], max(len(row) - 2 for row in rows[2:])
    elif len(rows) == 3 and len(set(map(len, rows))) > 1:
        _take_length(found)
    sizes = set(map(len, found.rows))
    return None if found.rows[2:] and max(sizes) > min(sizes) + 1 else found


def is_evident(candidate: Candidate) -> bool:
    """Whether its spelling alone shows that it is no number or name."""
    return any(map(words.is_evident, candidate.rows[:8]))


def is_doubtful(candidate: Candidate) -> bool:
    """Whether only the rest of the text can show that it is hex, as for 1709 or FACE."""
    return candidate.bare and not is_evident(candidate)


def _join_groups(found: Candidate, source: str) -> bool:
    """Make one sequence of groups of bits or signs, as in `0010 0001 1000`."""
    sizes, joined = list(map(len, found.rows)), "".join(found.rows)
    signs, several, even = not joined.strip("+-"), len(sizes) > 2, len(set(sizes)) == 1
    if (joined.strip("01") and not signs) or re.search("[\"'`,]" if signs else "[\"'`]", source):
        return False
    if not (words.is_evident(joined) or is_side(found.name)):  # Such as a shape, (10, 10).
        return False
    regular = sizes[1] in _GROUP_SIZES and 1 in (len(set(sizes[1:])), len(set(sizes[:-1])))
    if not (names_one(found.name) or (several and (regular or (signs and not even)))):
        return False
    halves = not (is_side(found.name) or several or sizes[0] % 4 == 0)  # As well a pair.
    if (halves or not found.name) and even and len(sizes) % 2 == 0:
        found.guess = JOINED
    found.rows, found.layout = [joined.translate(chips.LETTERS)], None
    return True


def _join_numbers(found: Candidate) -> bool:
    """Make one sequence of sized literals, or of an array of bytes or words."""
    rows, name, parts = found.rows, found.name, list(map(digits_of, found.rows))
    side, widest, prefixes = is_side(name), max(map(len, parts)), {row[:2] for row in rows}
    if not all(map(is_digits, rows)):
        return False
    if all(map(width_of, rows)):
        joins = side or len(rows) > 2
        parts = [f"{int(own, 16):0{width_of(row)}b}" for own, row in zip(parts, rows, strict=True)]
        joined = "".join(parts).translate(chips.LETTERS)
    elif prefixes == {"0b"}:
        joins, joined = side and len(parts[-1]) % 4 == 0, "".join(parts).translate(chips.LETTERS)
    else:
        joined = "0x" + "".join(own.zfill(widest) for own in parts) + f"/{4 * widest * len(rows)}"
        joins = side and set(map(len, parts)) == {widest} and widest in (2, 4, 8, 16)
        if prefixes == {"0x"} and widest == 2:
            joins = side or len(rows) > 2 or bool(name and "pair" not in name.lower())
        elif prefixes == {"0x"} and (joins := joins and max(parts) >= "8"):  # Else of odd length.
            found.guess = "the words of an array were joined into one sequence (--length confirms)"
    found.rows = [joined] if joins else rows
    return joins


def _take_length(found: Candidate) -> None:
    """Of three words, the first or the last may be the length of the others."""
    first, middle, last = found.rows
    for number, pair in (first, [middle, last]), (last, [first, middle]):
        length = int(number) if number.isdecimal() and len(number) < 8 else -9
        if max(len(digits_of(row)) for row in pair) in (length, (length + 3) // 4):
            found.rows, found.length = pair, length
            found.note = "the number beside the pair was read as its length"
            return


def _repeats_in_bits(rows: list[str]) -> bool:
    """The paper's program prints each pair in hex, and again in bits."""
    if not re.fullmatch(r"((0x)?[\da-f]+ ){2}0b[01]+ 0b[01]+", " ".join(rows).lower()):
        return False
    return [int(row, 16) for row in rows[:2]] == [int(row, 2) for row in rows[2:]]
