"""How sure it is that a candidate is a sequence, and not a mask, an address or a pair of limits."""

from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import speaks_of_sequences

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


def grade(candidate: Candidate, mate: Candidate | None) -> int:
    """`mate` is the candidate whose name goes with this one's, as Gb does with Ga."""
    if candidate.standing == Standing.ALONE or candidate.name.startswith(("obzcp_", "OBZCP_")):
        return SURE
    if (
        mate
        and candidate.standing == Standing.STATED
        and "m" in candidate.rows[0][:-1]
        and "1" in candidate.rows[0]
    ):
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
        return SURE if mate or (chips >= 4 and small) else LIKELY if chips >= 3 else POSSIBLE
    if (named and two and chips >= 4) or candidate.pasted:
        return SURE
    bit_list = not any(candidate.digits) and chips >= 4
    return LIKELY if mate or named or bit_list else POSSIBLE


def is_worth_a_note(candidate: Candidate, level: int, mated: bool, sizes_read: set[int]) -> bool:
    """For a candidate of this grade that was left out. A setting or an index is not."""
    chips = size(candidate)
    if level == SURE or (level == LIKELY and has_signs(candidate)):
        return True
    if is_constant(candidate) or chips < 4:
        return False
    if candidate.standing == Standing.ASIDE:
        return has_signs(candidate) and (chips >= 8 or bool(candidate.name))
    if not any(candidate.digits):
        return chips >= 8 or chips in sizes_read
    return chips > 8 and (
        mated or len(candidate.rows) == 2 or (chips in sizes_read and level == LIKELY)
    )
