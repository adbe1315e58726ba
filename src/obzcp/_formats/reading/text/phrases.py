"""Several words together: a pair, a pair with its length, or one sequence in groups or bytes."""

import itertools
import re

from obzcp._errors import InputError
from obzcp._formats.reading import words
from obzcp._formats.reading.model import Candidate
from obzcp._formats.reading.names import is_side, names_one
from obzcp._formats.reading.words import Word

_FIGURE = re.compile(r"[0-9]*\.[0-9]+|[0-9]+\.")  # Or the number of an item in a list.
_KINDS = re.compile(r"golay|other|(z-)?optimal(-ii)?")
_CAPITAL_HEX = re.compile(r"(?=.*[A-F])[0-9A-F\s,;]++", re.S)
_GROUP_SIZES = (4, 5, 8)


def phrase(text: str, line: int, name: str) -> Candidate | None:
    """What the words are together, or None unless they are all data."""
    texts = words.split(text)
    if len(texts) > 3 and _KINDS.fullmatch(texts[3]) and texts[0].isdecimal():
        found = _words(texts[1:3])  # A row of our own table, without its heading.
        return _with_length(found, line, int(texts[0][:18])) if found else None
    if len(texts) > 1 and texts[0] in ("-", "+", "*") and len(texts[1]) > 1 and not name:
        texts = texts[1:] if texts[0] == "*" or len(set(map(len, texts[1:]))) == 1 else texts
    if len(texts) > 2:
        texts = [text for text in texts if not _FIGURE.fullmatch(text)]
    if not (found := _words(texts)):
        return None
    if len(found) > 1 and (joined := _joined(found, line, name, text)):
        return joined
    if len(found) == 4 and _repeats_in_bits(texts):
        return _with_length(found[:2], line, max(len(text) - 2 for text in texts[2:]))
    if len(found) == 3 and len(set(map(len, texts))) > 1:
        for number, pair in ((texts[0], found[1:]), (texts[2], found[:2])):
            if _is_length_of(number, pair):
                note = "the number beside the pair was read as its length"
                return _with_length(pair, line, int(number), note)
    if len(found) > 2 and max(map(len, texts)) > min(map(len, texts)) + 1:
        if name or sum(map(words.announces_itself, found)) < 2:
            return None
        doubt = f"cannot tell which of these {len(texts)} words are the pair"
        raise InputError(f"line {line}: {doubt}: add a heading such as length,a,b")
    return words.candidate_of(found, line, name)


def is_evident(candidate: Candidate) -> bool:
    """Whether its spelling alone shows that it is no number or name."""
    sample = (Word(row, all(candidate.digits)) for row in candidate.rows[:8])
    return any(map(words.announces_itself, sample))


def mark_if_pasted(candidate: Candidate, text: str) -> Candidate:
    candidate.pasted = bool(_CAPITAL_HEX.fullmatch(text)) and is_evident(candidate)
    return candidate


def _words(texts: list[str]) -> list[Word]:
    found = list(itertools.takewhile(bool, map(words.word, texts)))
    return list(filter(None, found)) if len(found) == len(texts) else []


def _with_length(pair: list[Word], line: int, length: int, note: str = "") -> Candidate:
    candidate = words.candidate_of(pair, line)
    candidate.length, candidate.note = length, note
    return candidate


def _joined(found: list[Word], line: int, name: str, source: str) -> Candidate | None:
    """One sequence, if the words are its groups of bits or signs, its bytes, or its parts."""
    texts, side = [word.text for word in found], is_side(name)
    sizes, several = [len(text) for text in texts], len(found) > 2
    joined = "".join(texts)
    if not joined.strip("01") or not joined.strip("+-"):
        regular = len(set(sizes[1:])) == 1 or len(set(sizes[:-1])) == 1
        grouped = several and regular and sizes[1] in _GROUP_SIZES
        ragged_signs = several and not found[0].digits and len(set(sizes)) > 1
        listed = '"' in source or "'" in source or ("," in source and not found[0].digits)
        if listed or not (names_one(name) or grouped or ragged_signs):
            return None
        candidate = Candidate([joined], line, name)
        halves = not (side or several or sizes[0] % 4 == 0)  # They may as well be a pair.
        if (halves or not name) and len(set(sizes)) == 1 and len(sizes) % 2 == 0:
            candidate.guess = "groups were read as one sequence (write a = and b = to be sure)"
        return candidate
    if not all(word.digits for word in found):
        return None
    parts = [re.sub(r"^0[xXb]", "", text) for text in texts]
    if all(word.width for word in found):
        bits = [f"{int(word.text, 16):0{word.width}b}" for word in found]
        return Candidate(["".join(bits)], line, name) if side or several else None
    if all(text.startswith("0b") for text in texts) and not "".join(parts).strip("01"):
        return Candidate(["".join(parts)], line, name) if side and len(parts[-1]) % 4 == 0 else None
    prefixed, widest = all(text[:2] in ("0x", "0X") for text in texts), max(map(len, parts))
    if prefixed and widest == 2 and (side or several or (name and "pair" not in name.lower())):
        parts = [part.zfill(2) for part in parts]
    elif not (side and set(map(len, parts)) == {widest} and widest in (2, 4, 8, 16)):
        return None
    elif prefixed and all(part[0] < "8" for part in parts):
        return None  # None is full, so these are sequences of an odd length.
    digits = "".join(parts)
    candidate = words.candidate_of([Word(f"0x{digits}", True, 4 * len(digits))], line, name)
    if prefixed and widest > 2:
        candidate.guess = "the words of an array were joined into one sequence (--length confirms)"
    return candidate


def _is_length_of(text: str, pair: list[Word]) -> bool:
    if not (text.isdecimal() and len(text) < 8):
        return False
    longest = max(len(re.sub(r"^0[xXbB]", "", word.text)) for word in pair)
    return longest in (int(text), (int(text) + 3) // 4)


def _repeats_in_bits(texts: list[str]) -> bool:
    """The paper's program prints each pair in hex, and again in bits."""
    if not re.fullmatch(r"((0x)?[\da-f]+ ){2}0b[01]+ 0b[01]+", " ".join(texts).lower()):
        return False
    return [int(text, 16) for text in texts[:2]] == [int(text, 2) for text in texts[2:]]
