"""How sure it is that a candidate is a sequence, and not a mask, an address or a pair of limits."""

from obzcp._formats.reading.decoding import cancel
from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import are_alike, mate_names, number_in, speaks_of_sequences, stem

Entry = tuple[Candidate, Candidate | None]  # With its mate by name, as Gb is of Ga.

SURE, LIKELY, POSSIBLE, DOUBTFUL = 3, 2, 1, 0


def size(candidate: Candidate) -> int:
    """Roughly, the chips in one of its sequences."""
    first = candidate.rows[0]
    if not any(candidate.digits):
        return len(first) if candidate.digits else max(len(first), len(candidate.rows))
    bits = first.removeprefix("0b")
    hexadecimal = 4 * (len(first) - 2 * (first[:2] in ("0x", "0X")))
    return candidate.length or candidate.width or (hexadecimal if bits.strip("01") else len(bits))


def is_constant(candidate: Candidate) -> bool:
    if not any(candidate.digits):
        return len(set("".join(candidate.rows[:100]))) == 1
    return all(not row.lower().removeprefix("0x").strip("0") for row in candidate.rows)


def has_signs(candidate: Candidate) -> bool:
    return not any(candidate.digits) and any("m" in r or "-" in r for r in candidate.rows[:100])


def may_pair(x: Candidate, y: Candidate) -> bool:
    """For two that stand next to each other. Short lists and literals need like names for that."""
    alike = are_alike(x.name, y.name) or y.name.lower() in mate_names(x.name)
    alike = alike and (bool(x.name) or abs(x.line - y.line) <= 1 or has_signs(x) or has_signs(y))
    long = size(x) >= 4 and not any(x.digits)
    fit = size(x) == size(y) and (long or not {"0", "m"} <= {*x.rows[0], *y.rows[0]})
    return fit and (x.name != y.name or not x.name) and (alike or long)


def _grade(candidate: Candidate, mate: Candidate | None) -> int:
    if candidate.standing == Standing.ALONE or candidate.name.startswith(("obzcp_", "OBZCP_")):
        return SURE
    first = candidate.rows[0]
    if mate and candidate.standing == Standing.STATED and "m" in first[:-1] and "1" in first:
        return SURE
    chips, both = size(candidate), [candidate, mate or candidate]
    if candidate.standing == Standing.ASIDE or chips < 2:
        return DOUBTFUL
    if all(map(is_constant, both)):
        return POSSIBLE
    named = speaks_of_sequences(candidate.name)
    two = mate is not None or len(candidate.rows) == 2
    if any(map(has_signs, both)):
        small = min(len(candidate.rows), len(candidate.rows[0])) <= 2 or named
        small = small or cancel(*candidate.rows[:2])
        return SURE if mate or (chips >= 4 and small) else LIKELY if chips >= 3 else POSSIBLE
    if (named and two and chips >= 4) or candidate.pasted:
        return SURE
    bit_list = not any(candidate.digits) and chips >= 4
    return LIKELY if mate or named or bit_list else POSSIBLE


def graded(entries: list[Entry]) -> list[int]:
    """Beside a sure pair, another is sure too if it is named like that one, or if it cancels."""
    grades = [_grade(*entry) for entry in entries]
    if set(grades) <= {SURE} and len(entries) > 100:
        return grades
    stems = {
        stem(c.name or c.holder)
        for (c, _), grade in zip(entries, grades, strict=True)
        if grade == SURE
    }
    for i, (own, mate) in enumerate(entries if stems else ()):
        if grades[i] not in (POSSIBLE, LIKELY):
            continue
        both, step = [*own.rows, *(mate.rows if mate else ())], 0
        if len(both) == 1 and grades[i + 1 : i + 2] in ([POSSIBLE], [LIKELY]):
            other, mate = entries[i + 1]
            both, step = both + other.rows * (may_pair(own, other) and not mate), 1
        if len(both) == 2 and (stem(own.name or own.holder) in stems - {""} or cancel(*both)):
            grades[i] = grades[i + step] = SURE
    # Of several that are named Ga16, those of that length are the sequences.
    true = {c.name for c, _ in entries if c.name and number_in(c.name) == size(c) > 4}
    for i, (own, _) in enumerate(entries if true else ()):
        if own.name in true and size(own) > 2 * (number_in(own.name) or 0):
            grades[i] = POSSIBLE
    return grades
