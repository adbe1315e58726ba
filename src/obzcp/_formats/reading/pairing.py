"""Decide which candidates go together: the surest first, by name if names match, else in order."""

from collections import defaultdict
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.reading.accounting import account
from obzcp._formats.reading.decoding import Couple
from obzcp._formats.reading.layout import is_ragged, orient, sequences, unwrap
from obzcp._formats.reading.model import Candidate, Reading, Standing, Written
from obzcp._formats.reading.names import are_alike, is_side, mate_names
from obzcp._formats.reading.refusals import names_seen, no_mate, nothing_read
from obzcp._formats.reading.sureness import DOUBTFUL, SURE, Entry, graded, size


@dataclass
class _Outcome:
    couples: list[Couple] = field(default_factory=list)
    lone: list[Written] = field(default_factory=list)
    by_order: list[Couple] = field(default_factory=list)  # Those that only their order joins.


def pair_up(candidates: list[Candidate], reading: Reading) -> list[Couple]:
    mates = _mates(candidates)
    seconds = set(mates.values())
    unwrap(candidates, {*mates, *seconds}, reading)
    entries: list[Entry] = []
    for i, own in enumerate(candidates):
        if i in mates or i in seconds or not is_ragged(own):
            entries += [(own, candidates[mates[i]] if i in mates else None)] * (i not in seconds)
        else:
            reading.omit(own.line, own.name, "its rows have unlike lengths", where=own.where)
    grades = list(zip(entries, graded(entries), strict=True))
    levels = sorted({grade for _, grade in grades}, reverse=True)
    for level in levels:
        if level < SURE and any(omission.likely for omission in reading.omissions):
            break  # What was meant cannot be read, and a lesser candidate is no substitute.
        outcome = _paired([entry for entry, grade in grades if grade >= level], level, reading)
        used = {id(s.origin) for couple in outcome.couples for s in couple}
        left = [(entry, grade) for entry, grade in grades if id(entry[0]) not in used]
        if outcome.couples and (level == SURE or all(grade < SURE for _, grade in left)):
            _doubt(outcome, left, level, candidates, reading)
            found = [candidate for entry in entries for candidate in entry if candidate]
            account(outcome.couples, found, reading.omissions, reading)
            return outcome.couples
    best = [own for (own, _), grade in grades if grade == levels[0] > DOUBTFUL]
    raise nothing_read([s for own in best for s in sequences(own, reading)], candidates, reading)


def _mates(candidates: list[Candidate]) -> dict[int, int]:
    named: dict[str, list[int]] = defaultdict(list)  # Those that are still free, the last first.
    for i in reversed(range(len(candidates))):
        if (candidate := candidates[i]).name and candidate.standing != Standing.ASIDE:
            named[candidate.name.lower()].append(i)
    mates = {}
    for name, places in reversed(named.items()):
        for other in mate_names(name) if places else ():
            others = named.get(other)
            while places and others:
                mates[places.pop()] = others.pop()
    return mates


def _row_by_row(first: Candidate, second: Candidate, reading: Reading) -> list[Couple]:
    a, b = sequences(first, reading, one_side=True), sequences(second, reading, one_side=True)
    if len(a) != len(b):
        counts = f"{first.name} has {len(a)} rows and {second.name} {len(b)}"
        raise InputError(f"{first.place()}: {counts}")
    if len(a) % 2 == 0 and not is_side(first.name):
        choice = f"{first.name} was paired row by row with {second.name} (--names sets that)"
        reading.guess(first.place(), choice)
    return list(zip(a, b, strict=True))


def _paired(pool: list[Entry], level: int, reading: Reading) -> _Outcome:
    outcome = _Outcome()
    waiting: dict[int | None, Written] = {}  # By length, where that is known.
    omitted = {omission.name.lower() for omission in reading.omissions if omission.name}
    mateless = {mate for name in omitted for mate in mate_names(name)}
    for first, second in pool if level == SURE else _longest(pool):
        orient(first, second, reading)
        if second is not None:
            outcome.couples += _row_by_row(first, second, reading)
            continue
        own = sequences(first, reading)
        if len(own) % 2 == 0:
            outcome.lone += [waiting.pop(None)] if None in waiting and first.digits else []
            outcome.couples += zip(own[::2], own[1::2], strict=True)
            continue
        if omitted and (first.name.lower() in mateless or omitted & {*mate_names(first.name)}):
            outcome.lone += own
            continue
        for sequence in own:
            if (key := _length(sequence)) not in waiting:
                waiting[key] = sequence
                continue
            outcome.couples.append(couple := (waiting.pop(key), sequence))
            outcome.by_order.append(couple)
    outcome.lone += waiting.values()
    lone = sorted(outcome.lone, key=lambda s: s.line)
    if level == SURE and not outcome.couples and sorted(not _length(s) for s in lone) == [0, 1]:
        return _Outcome([(lone[0], lone[1])])  # Hex, and chips.
    return outcome


def _length(sequence: Written) -> int | None:
    return sequence.origin.width if sequence.digits else len(sequence.text)


def _longest(pool: list[Entry]) -> list[Entry]:
    """Where nothing is sure, only the longest candidates that can make a pair are tried."""
    by_size = defaultdict(list)
    for entry in pool:
        by_size[size(entry[0])].append(entry)
    for _, entries in sorted(by_size.items(), key=lambda item: -item[0]):
        if any(mate for _, mate in entries):
            return [entry for entry in pool if entry[1]]
        if entries[1:] or entries[0][0].rows[1:]:
            return entries
    return pool if len(pool) == 2 else []


def _doubt(
    outcome: _Outcome,
    left: list[tuple[Entry, int]],
    level: int,
    candidates: list[Candidate],
    reading: Reading,
) -> None:
    """Refuse an order that is in doubt, and call a choice that is in doubt a guess."""
    in_order = {_length(a) for a, _ in outcome.by_order}
    for sequence in outcome.lone:
        alone = sequence.origin.standing == Standing.ALONE
        odd = alone and (not sequence.name or sequence.origin.rows[2:])
        if odd or _length(sequence) in in_order:
            raise InputError(no_mate(sequence) + names_seen(candidates, reading))
    a, b = outcome.couples[0]
    plain = len(outcome.couples) == 1 and are_alike(a.name, b.name) and len(a.text) > 1
    rivals = any(grade >= level and 2 * size(e[0]) > size(a.origin) for e, grade in left)
    if level < SURE and (level == DOUBTFUL or rivals or not plain):
        which = f"{a.name} and {b.name}" if len({a.name, b.name, ""}) == 3 else "the likeliest"
        choice = f"nothing is surely a sequence, so {which} were taken (--names picks)"
        reading.guess(a.place, choice)
