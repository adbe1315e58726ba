"""What an audit checks: the pairs and the evidence that are stored for each block of a search."""

import functools
import os
from collections import defaultdict
from dataclasses import dataclass

from obzcp._catalogue import index, store
from obzcp._errors import InputError, NoPairError, as_path
from obzcp._pair.notation import Code
from obzcp._pair.pair import code_of
from obzcp._runs import state as state_file
from obzcp._runs.spans import Spans, shard_range, shard_ranges
from obzcp._search.colourings.equations import Colouring
from obzcp._search.near_misses import BLOCKS, block_of
from obzcp._search.task import Task


class NoCensus(InputError, NoPairError):
    """It is bad input. Programs may also catch it as NoPairError."""


@dataclass(frozen=True)
class Census:
    task: Task
    source: str  # In words.
    done: Spans
    zone: int  # That of the pairs, if only the widest count. Otherwise 0.
    codes: frozenset[Code]
    near_misses: dict[int, int]  # Of those blocks that have a count.
    colourings: frozenset[Colouring]
    is_the_catalogues: bool = False

    @functools.cached_property
    def finished(self) -> list[int]:
        """The blocks whose units are all marked done."""
        spans = shard_ranges(self.task.units, BLOCKS)
        return [block for block, span in enumerate(spans) if not self.done.gaps(*span)]

    @property
    def class_size(self) -> int:
        """How many near misses the search finds, or misses, together."""
        evidence = self.task.scheme.evidence
        return evidence.class_size if evidence else 1

    def units_of(self, block: int) -> range:
        return range(*shard_range(self.task.units, block, BLOCKS))

    def codes_by_block(self) -> defaultdict[int, set[Code]]:
        blocks = defaultdict(set)
        for code in self.codes:
            blocks[block_of(self.task.unit_of(code), self.task.units)].add(code)
        return blocks


def catalogued(asked: Task) -> Census:
    """The catalogue's census of this length. At an even length it may be of another zone."""
    try:
        entry = store.entry_for(asked.question, asked.family)
    except NoPairError as error:
        raise NoCensus(f"{error}; name a search of your own with --state") from None
    task = store.task_of(entry)
    return Census(
        task,
        "the catalogue",
        Spans([(0, task.units)]),
        entry["zone"] if task.question.widest_only else 0,
        frozenset(map(code_of, index.read_pairs(store.FOLDER, entry))),
        index.read_evidence(store.FOLDER, entry),
        index.read_colourings(store.FOLDER, entry),
        is_the_catalogues=True,
    )


def census_of(asked: Task, state: str | os.PathLike[str] | None) -> Census:
    """From a state file, or else from the catalogue."""
    if state is None:
        if theorem := asked.scheme.theorem:
            raise InputError(f"there is no search to check, by {theorem(asked.question)}")
        census = catalogued(asked)
        if asked.zone not in (None, census.zone or census.task.zone):
            raise InputError(f"the catalogue has only the widest zone of length {asked.length}")
        return census
    path = as_path(state, "the state file")
    ledger = state_file.load(path)
    if not asked.is_met_by(ledger.task):
        state_file.require_task(path, ledger, asked)
    evidence = ledger.near_misses_by_block() if ledger.task.scheme.counts_near_misses else {}
    found = ledger.merit.zone, ledger.codes, evidence, ledger.colourings
    return Census(ledger.task, path.name, ledger.done, *found)
