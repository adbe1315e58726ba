"""Decide which candidates go together: the surest first, by name if names match, else in order."""

from collections import defaultdict
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.limits import check_sequences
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
    grades = graded(entries)
    for level in sorted(set(grades), reverse=True):
        if level < SURE and any(omission.likely for omission in reading.omissions):
            break  # What was meant cannot be read, and a lesser candidate is no substitute.
        pool = [entry for entry, grade in zip(entries, grades, strict=True) if grade >= level]
        outcome = _paired(pool, level, reading)
        used = {id(s.origin) for couple in outcome.couples for s in couple}
        left = [
            (e, grade) for e, grade in zip(entries, grades, strict=True) if id(e[0]) not in used
        ]
        if outcome.couples and (level == SURE or all(grade < SURE for _, grade in left)):
            check_sequences(2 * len(outcome.couples))
            _doubt(outcome, left, level, candidates, reading)
            found = [candidate for entry in entries for candidate in entry if candidate]
            account(outcome.couples, found, reading.omissions, reading)
            return outcome.couples
    best = max(grades, default=DOUBTFUL)
    lone = [
        sequence
        for (candidate, _), grade in zip(entries, grades, strict=True)
        if grade == best > DOUBTFUL
        for sequence in sequences(candidate, reading)
    ]
    raise nothing_read(lone, candidates, reading)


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
    if len(a) == len(b) == 1:
        return [(a[0], b[0])]
    if len(a) != len(b):
        raise InputError(
            f"{first.place()}: {first.name} has {len(a)} rows and {second.name} {len(b)}"
        )
    if len(a) % 2 == 0 and not is_side(first.name) and not reading.names:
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
            key = _length(sequence)
            if key not in waiting:
                waiting[key] = sequence
                continue
            outcome.couples.append(couple := (waiting.pop(key), sequence))
            outcome.by_order.append(couple)
    outcome.lone += waiting.values()
    if len(outcome.lone) == 2 and [_length(s) for s in outcome.lone].count(None) == 1:
        first_lone, second_lone = sorted(outcome.lone, key=lambda s: s.line)  # Hex, and chips.
        if level == SURE and not outcome.couples:
            return _Outcome([(first_lone, second_lone)])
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
        origin = sequence.origin
        unnamed = origin.standing == Standing.ALONE and not sequence.name
        if (
            unnamed
            or _length(sequence) in in_order
            or (origin.rows[2:] and origin.standing == Standing.ALONE)
        ):
            raise InputError(no_mate(sequence) + names_seen(candidates, reading))
    a, b = outcome.couples[0]
    plain = len(outcome.couples) == 1 and are_alike(a.name, b.name) and len(a.text) > 1
    rivals = any(grade >= level and 2 * size(e[0]) > size(a.origin) for e, grade in left)
    if level < SURE and (level == DOUBTFUL or rivals or not plain):
        which = f"{a.name} and {b.name}" if len({a.name, b.name, ""}) == 3 else "the likeliest"
        reading.guess(
            a.place, f"nothing is surely a sequence, so {which} were taken (--names picks)"
        )
