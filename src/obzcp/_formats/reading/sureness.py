"""Whether a candidate is surely a sequence, and not a mask, an address or a pair of limits."""

import itertools
from collections import defaultdict
from collections.abc import Iterator

from obzcp._formats.reading.decoding import cancel, columns_cancel
from obzcp._formats.reading.model import Candidate, Standing, is_digits
from obzcp._formats.reading.names import OF_SEQUENCES, are_alike, is_side, number_in, stem

Entry = list[Candidate]  # One candidate, or two that are mates by name, as Ga and Gb are.


def may_pair(x: Candidate, y: Candidate) -> bool:
    """For two that stand next to each other. Short lists and literals need like names for that."""
    if x.size != y.size or x.name == y.name != "":
        return False
    if x.size >= 4 and not is_digits(x.rows[0]):
        return True
    related = bool(x.name) or abs(x.line - y.line) <= 1 or x.has_minus or y.has_minus
    return related and are_alike(x.name, y.name) and not {"o", "m"} <= {*x.rows[0], *y.rows[0]}


def _is_named_so(candidate: Candidate) -> bool:
    return is_side(candidate.name) or bool(OF_SEQUENCES.search(candidate.name))


def _is_sure(entry: Entry) -> bool:
    first, mated = entry[0], len(entry) == 2
    if first.standing == Standing.ALONE or first.name.startswith(("obzcp_", "OBZCP_")):
        return True
    if first.standing == Standing.ASIDE or first.size < 2 or all(c.is_constant for c in entry):
        return False
    if not any(c.has_minus for c in entry):
        two = mated or len(first.rows) == 2
        return first.pasted or (_is_named_so(first) and two and first.size >= 4)
    thin = min(len(first.rows), len(first.rows[0])) <= 2  # Not a matrix such as Hadamard's.
    plausible = thin or _is_named_so(first) or cancel(first.rows[0], first.rows[1])
    return mated or (first.size >= 4 and plausible)


def sure_ones(entries: list[Entry]) -> list[Entry]:
    """Beside a sure pair, another is sure too if it is named like that one, or if it cancels."""
    sure = list(map(_is_sure, entries))
    unsure = [i for i, e in enumerate(entries) if not sure[i] and e[0].standing > Standing.ASIDE]
    stems = {_stem(entry[0]) for entry in itertools.compress(entries, sure)} if unsure else set()
    for i in unsure if stems else ():
        both, last = entries[i], i
        lone = len(both) == 1 == len(both[0].rows) and sure[i : i + 2] == [False, False]
        if lone and may_pair(both[0], entries[i + 1][0]):
            both, last = both + entries[i + 1], i + 1
        rows = [row for candidate in both for row in candidate.rows]
        # Among pairs with no name, one of length 2 needs only to cancel.
        least = 2 if not _stem(both[0]) and both[0].size == 2 and "" in stems else 4
        if len(rows) == 2 and (_stem(both[0]) in stems - {""} or cancel(rows[0], rows[1], least)):
            sure[i] = sure[last] = True
    kept = list(itertools.compress(entries, sure))
    if any(len(entry) == 2 for entry in kept):
        kept = [entry for entry in kept if len(entry) == 2 or not _is_stray(entry[0])]
    return _without_namesakes(kept)


def _is_stray(own: Candidate) -> bool:
    """Whether, beside mates by name, it is some other matrix: not one of pairs by its shape."""
    rows, height, width = own.rows, len(own.rows), len(own.rows[0])
    in_twos = min(height, width) <= 2 or (height < width and height % 2 == 0)
    if in_twos or own.layout or _is_named_so(own):
        return False
    if height == width and not own.has_minus:  # Such as a permutation.
        return True
    return not ((cancel(rows[0], rows[1]) and cancel(rows[-2], rows[-1])) or columns_cancel(rows))


def _stem(candidate: Candidate) -> str:
    return stem(candidate.name or "".join(candidate.holders[-1:]))


def _without_namesakes(entries: list[Entry]) -> list[Entry]:
    """Of several that are named Ga16, far longer ones are something else, such as checksums."""
    numbered = [(e, number) for e in entries if (number := number_in(e[0].name) or 0) > 4]
    true = {entry[0].name for entry, number in numbered if entry[0].size == number}
    false = {id(e) for e, number in numbered if e[0].name in true and e[0].size > 2 * number}
    return [entry for entry in entries if id(entry) not in false]


def rank(entry: Entry) -> tuple[bool, bool, int]:
    """Stated before arguments; lists and named ones before constants and lone literals; by size."""
    first = entry[0]
    listed = not is_digits(first.rows[0]) and first.size >= 4 - first.has_minus
    telling = listed or len(entry) == 2 or _is_named_so(first) or first.standing == Standing.ALONE
    varied = not all(candidate.is_constant for candidate in entry)
    return first.standing > Standing.ASIDE and first.size > 1, telling and varied, first.size


def likeliest(entries: list[Entry]) -> Iterator[list[Entry]]:
    """Where no pair is sure: those that might make one, from the highest rank down."""
    by_size: dict[int, list[Entry]] = defaultdict(list)
    for best, group in itertools.groupby(sorted(entries, key=rank, reverse=True), rank):
        (peers := by_size[best[-1]]).extend(group)
        if any(len(entry) == 2 for entry in peers):
            peers = [entry for entry in entries if len(entry) == 2 and rank(entry)[:2] >= best[:2]]
        yield sorted(peers, key=lambda entry: entry[0].line)
    yield entries if len(entries) == 2 else []
