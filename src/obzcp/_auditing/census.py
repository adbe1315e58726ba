"""What an audit checks: the pairs and near misses that are stored for each block of a search."""

import os
from collections import defaultdict
from dataclasses import dataclass

from obzcp._catalogue import index, store
from obzcp._errors import InputError, as_path
from obzcp._pair.notation import Code
from obzcp._pair.pair import code_of
from obzcp._runs import state as state_file
from obzcp._runs.spans import shard_range
from obzcp._search.near_misses import BLOCKS, block_of
from obzcp._search.scheme import Evidence
from obzcp._search.task import Task


@dataclass(frozen=True)
class Census:
    task: Task
    source: str  # In words.
    finished: list[int]  # The blocks whose units are all marked done.
    near_misses: dict[int, int]  # Of those blocks that have a count.
    codes: frozenset[Code]

    @property
    def evidence(self) -> Evidence:
        return evidence_of(self.task)

    def units_of(self, block: int) -> range:
        return range(*shard_range(self.task.units, block, BLOCKS))

    def codes_by_block(self) -> defaultdict[int, set[Code]]:
        blocks = defaultdict(set)
        for code in self.codes:
            blocks[block_of(self.task.unit_of(code), self.task.units)].add(code)
        return blocks


def evidence_of(task: Task) -> Evidence:
    if task.scheme.evidence is None:
        raise InputError(
            f"the {task.scheme.method} method counts no near misses for {task.question.subject}, "
            "so it has no evidence to check"
        )
    return task.scheme.evidence


def census_of(asked: Task, state: str | os.PathLike[str] | None) -> Census:
    """From a state file, or else from the catalogue."""
    if state is None:
        evidence_of(asked)
        entry = store.entry_for(asked.question, asked.family)
        codes = frozenset(map(code_of, index.read_pairs(store.FOLDER, entry)))
        counts = index.read_evidence(store.FOLDER, entry)
        return Census(asked, "the catalogue", list(range(BLOCKS)), counts, codes)
    path = as_path(state, "the state file")
    ledger = state_file.load(path)
    if not asked.is_met_by(task := ledger.task):
        state_file.require_task(path, ledger, asked)
    evidence_of(task)
    finished = [b for b in range(BLOCKS) if not ledger.missing(*shard_range(task.units, b, BLOCKS))]
    return Census(task, path.name, finished, ledger.near_misses_by_block(), ledger.codes)
