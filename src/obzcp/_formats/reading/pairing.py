"""Decide which candidates go together: by name if names match, else in order."""

from collections import defaultdict

from obzcp._errors import InputError
from obzcp._formats.reading import layout, sureness
from obzcp._formats.reading.accounting import account, names_seen, no_mate, nothing_read
from obzcp._formats.reading.model import Candidate, Couple, Reading, Standing, Written, width_of
from obzcp._formats.reading.names import are_alike, is_side, mate_names
from obzcp._formats.reading.sureness import Entry


def pair_up(candidates: list[Candidate], reading: Reading) -> list[Couple]:
    entries = _entries(candidates, reading)
    sure = sureness.sure_ones(entries)
    couples, lone = _paired(sure, candidates, reading)
    # If what was meant cannot be read, a lesser candidate is no substitute.
    if not couples and not any(omission.likely for omission in reading.omissions):
        if sorted(width_of(s.row) is None for s in lone) == [False, True]:
            couples = [(lone[0], lone[1])]  # Hex, and chips.
        else:
            couples = _unsure(entries, sure, candidates, reading)
    if not couples:
        stated = [entry[0] for entry in sure or entries if entry[0].standing > Standing.ASIDE]
        lone = [s for candidate in stated for s in layout.sequences(candidate, reading)]
        raise InputError(nothing_read(lone, reading) + names_seen(candidates, reading))
    account(couples, [c for entry in entries for c in entry], reading.omissions, reading)
    return couples


def _entries(candidates: list[Candidate], reading: Reading) -> list[Entry]:
    named: dict[str, list[int]] = defaultdict(list)  # Those that are still free, the last first.
    for i in reversed(range(len(candidates))):
        if (candidate := candidates[i]).name and candidate.standing != Standing.ASIDE:
            named[candidate.name.lower()].append(i)
    mates = {}
    for name, places in reversed(named.items()):
        for other in mate_names(name) if places else ():
            while places and named.get(other):
                mates[places.pop()] = named[other].pop()
    layout.unwrap(candidates, mated := {*mates, *mates.values()}, reading)
    entries = []
    for i, own in enumerate(candidates):
        if i in mates:
            entries.append([own, candidates[mates[i]]])
        elif i not in mated and _is_ragged(own):
            reading.omit(own.line, own.name, "its rows have unlike lengths", where=own.where)
        elif i not in mated:
            entries.append([own])
    return entries


def _is_ragged(candidate: Candidate) -> bool:
    """Whether it is a list of lists, in a program, whose rows do not make pairs."""
    if candidate.standing == Standing.ALONE or candidate.layout or is_side(candidate.name):
        return False
    sizes = list(map(len, candidate.rows))
    return len(set(sizes)) > 1 and (sizes[::2] != sizes[1::2] or min(sizes) < 2)


def _paired(
    entries: list[Entry], candidates: list[Candidate], reading: Reading
) -> tuple[list[Couple], list[Written]]:
    """The couples, and the sequences that are left. An order that is in doubt is refused."""
    couples, lone, in_order = list[Couple](), list[Written](), set()
    waiting: dict[int | None, Written] = {}  # By length, where that is known.
    omitted = {omission.name.lower() for omission in reading.omissions if omission.name}
    widowed = {mate for name in omitted for mate in mate_names(name)}
    for entry in entries:
        first = entry[0]
        if not first.layout:
            layout.orient(entry, reading)
        if len(entry) == 2:
            couples += _row_by_row(first, entry[1], reading)
        elif len(own := layout.sequences(first, reading)) % 2 == 0:
            lone += [waiting.pop(None)] if None in waiting and first.layout == "rows" else []
            couples += zip(own[::2], own[1::2], strict=True)
        elif omitted and (first.name.lower() in widowed or omitted & {*mate_names(first.name)}):
            lone += own
        else:
            for sequence in own:
                if (length := width_of(sequence.row)) in waiting:
                    couples.append((waiting.pop(length), sequence))
                    in_order.add(length)
                else:
                    waiting[length] = sequence
    lone = sorted([*lone, *waiting.values()], key=lambda sequence: sequence.line)
    for sequence in lone if couples else ():
        origin = sequence.origin
        odd = origin.standing == Standing.ALONE and (not sequence.name or origin.rows[2:])
        odd = odd and not any(len(own) == 2 for own in entries)
        if odd or width_of(sequence.row) in in_order:
            raise InputError(no_mate(sequence) + names_seen(candidates, reading))
    return couples, lone


def _row_by_row(first: Candidate, second: Candidate, reading: Reading) -> list[Couple]:
    a, b = layout.sequences(first, reading, True), layout.sequences(second, reading, True)
    if len(a) != len(b):
        counts = f"{first.name} has {len(a)} rows and {second.name} {len(b)}"
        raise InputError(f"{first.place()}: {counts}")
    if len(a) % 2 == 0 and not is_side(first.name):
        choice = f"{first.name} was paired row by row with {second.name} (--names sets that)"
        reading.note(first.place(), choice, guess=True)
    return list(zip(a, b, strict=True))


def _unsure(
    entries: list[Entry], sure: list[Entry], candidates: list[Candidate], reading: Reading
) -> list[Couple]:
    """The likeliest pairs. They are a guess, unless there is one of like names, with no rival."""
    tries = (_paired(peers, candidates, reading)[0] for peers in sureness.likeliest(entries))
    couples = next(filter(None, tries), [])
    used = {id(sequence.origin) for couple in couples for sequence in couple}
    if not couples or any(id(entry[0]) not in used for entry in sure):
        return []
    a, b = couples[0]
    stated, telling, size = min(sureness.rank(e) for e in entries if id(e[0]) in used)
    others = (sureness.rank(entry) for entry in entries if id(entry[0]) not in used)
    rivals = any(rank[:2] >= (stated, telling) and 2 * rank[2] > size for rank in others)
    alike = are_alike(a.origin.name, b.origin.name) and len(a.row) > 1
    if rivals or couples[1:] or not (stated and alike):
        if a.origin.is_constant and b.origin.is_constant and not is_side(a.name):
            return []  # Such as [1] or [0 0 0].
        which = f"{a.name} and {b.name}" if len({a.name, b.name, ""}) == 3 else "the likeliest"
        choice = f"nothing is surely a sequence, so {which} were taken (--names picks)"
        reading.note(a.place(), choice, guess=True)
    return couples
