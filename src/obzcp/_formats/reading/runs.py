"""Make sense of a run of data: numbers, hex and signs with only separators between them."""

import itertools
import re

from obzcp._errors import InputError
from obzcp._formats.reading import atoms
from obzcp._formats.reading.markup import CONTINUED
from obzcp._formats.reading.model import MAX_PAIRS, Group, Reading, quoted, too_many_pairs

_CHIP = re.compile(atoms.CHIP)
_FIGURE = re.compile(r"[0-9]*\.[0-9]+")
_EDGES = " \t,;|&\"'`" + CONTINUED


def read_run(run: str, line: int, bracket: str, reading: Reading) -> list[Group]:
    """`run` starts on `line`, directly inside `bracket`, which is empty if there is none."""
    if bracket in ("(", "{", "nested"):
        run = run.replace("\n", CONTINUED)
    elif bracket:
        run = re.sub(r", *\n", "," + CONTINUED, run)
    texts = run.split("\n")
    lines = list(itertools.accumulate((1 + text.count(CONTINUED) for text in texts), initial=line))
    if atoms.ALL_CHIPS.fullmatch(run):
        return _chips(atoms.compact(run).split("\n"), lines, bool(bracket), reading)

    if len(texts) > 4 * MAX_PAIRS and not atoms.ALL_CHIPS.fullmatch(texts[1]):
        raise too_many_pairs()
    groups = []
    filled = [(text, at) for text, at in zip(texts, lines, strict=False) if text.strip(_EDGES)]
    for chips, stretch in itertools.groupby(filled, lambda row: _all_chips(row[0])):
        if chips:
            rows, numbers = zip(*stretch, strict=True)
            groups += _chips(list(map(atoms.compact, rows)), list(numbers), bool(bracket), reading)
        else:
            for text, at in stretch:
                groups += _strings(atoms.ATOMS.findall(text), f"line {at}", reading)
    return groups


def _all_chips(text: str) -> bool:
    return bool(atoms.ALL_CHIPS.fullmatch(text))


def _split_row(text: str, bracketed: bool, place: str) -> list[str]:
    """The rows on one line: where chips are parted in two ways, the stronger parts the rows."""
    text = text.strip(_EDGES)
    for strong in ";" if bracketed else ';|&\t",':
        if strong in text:
            parts = [row for part in text.split(strong) if (row := atoms.chip_row(part, place))]
            if bracketed or all(len(part) > 1 for part in parts):
                return parts
    return [atoms.chip_row(text, place)] if text else []


def _chips(texts: list[str], lines: list[int], bracketed: bool, reading: Reading) -> list[Group]:
    rows: list[str] = []
    places: list[int] = []
    gaps = []
    seen: dict[str, list[str]] = {}  # Columns repeat a few lines a million times.
    for text, line in zip(texts, lines, strict=False):
        if (parts := seen.get(text)) is None:
            parts = seen[text] = _split_row(text, bracketed, f"line {line}")
        if parts and places and line > places[-1] + 1 and len(parts[0]) <= 2:
            gaps.append(len(rows))
        rows += parts
        places += [line] * len(parts)

    widths = set(map(len, rows))
    if gaps and not bracketed and widths == {1}:
        edges = itertools.pairwise([0, *gaps, len(rows)])
        return [Group(rows[i:j], places[i:j]) for i, j in edges]
    if gaps and not bracketed and widths == {2}:
        reading.note(f"line {places[gaps[0]]}", "the columns were read on past an empty line")
    if 1 in widths and not bracketed and (len(widths) > 1 or len(rows) == 1):
        lone = next(line for row, line in zip(rows, places, strict=True) if len(row) == 1)
        raise InputError(f"line {lone}: a chip stands alone")
    return [Group(rows, places)]


def _is_length_of(word: str, pair: list[str]) -> bool:
    if not (word.isdecimal() and len(word) < 8):
        return False
    longest = max(len(re.sub(r"^0[xXbB]", "", text)) for text in pair)
    return longest in (int(word), (int(word) + 3) // 4)


def _strings(words: list[str], place: str, reading: Reading) -> list[Group]:
    """A line on which each word is a whole sequence, or a figure that goes with a pair."""
    if len(words) == 2 and words[0] not in ("-", "+"):
        return [atoms.two_sequences(words[0], words[1], place, None)]
    others = [word for word in words if not _CHIP.fullmatch(word)]
    if len(words) > 2 and 2 * len(others) < len(words):
        raise InputError(f"{place}: {quoted(others[0])} is not a chip: +1 and -1, or 0 and 1")
    if words[0] in ("-", "+") and not atoms.SIGNS.fullmatch(others[0]):
        words = words[1:]  # A bullet.
    if len(words) > 2:
        words = [word for word in words if not _FIGURE.fullmatch(word) and not _is_ordinal(word)]
    length = None
    if len(words) == 4 and _repeats_in_bits(words):
        words, length = words[:2], max(len(word) - 2 for word in words[2:])
    elif len(words) == 3:
        for number, pair in ((words[0], words[1:]), (words[2], words[:2])):
            if length is None and _is_length_of(number, pair) and len(set(map(len, words))) > 1:
                words, length = pair, int(number)
                reading.note(place, "the number beside the pair was read as its length")
    if len(words) > 2 and max(map(len, words)) > min(map(len, words)) + 1:
        raise InputError(
            f"{place}: cannot tell which of these {len(words)} words are the pair: "
            "add a heading such as length,a,b"
        )
    if len(words) == 2:
        return [atoms.two_sequences(words[0], words[1], place, length)]
    return [atoms.one_sequence(word, place) for word in words]


def _is_ordinal(word: str) -> bool:
    return word.endswith(".") and word[:-1].isdecimal()


def _repeats_in_bits(words: list[str]) -> bool:
    """The paper's program prints each pair in hex, and again in bits."""
    try:
        return all(
            bits.startswith("0b") and int(text, 16) == int(bits, 2)
            for text, bits in zip(words[:2], words[2:], strict=True)
        )
    except ValueError:
        return False
