"""What an audit checks: the pairs and near misses that are stored for each block of a search."""

import os
from collections import defaultdict
from dataclasses import dataclass

from obzcp._catalogue import index, store
from obzcp._errors import InputError, as_path, whole_number
from obzcp._pair.notation import Code
from obzcp._pair.pair import code_of
from obzcp._runs import state as state_file
from obzcp._runs.spans import shard_range
from obzcp._search.tally import BLOCKS, block_of
from obzcp._search.task import Task
from obzcp._search.units import lifting_unit_of


@dataclass(frozen=True)
class Census:
    task: Task
    source: str  # In words.
    finished: list[int]  # The blocks whose units are all marked done.
    near_misses: dict[int, int]  # Of those blocks that have a count.
    codes: frozenset[Code]

    def units_of(self, block: int) -> range:
        return range(*shard_range(self.task.units, block, BLOCKS))

    def codes_by_block(self) -> defaultdict[int, set[Code]]:
        blocks = defaultdict(set)
        for code in self.codes:
            blocks[block_of(lifting_unit_of(code, self.task.length), self.task.units)].add(code)
        return blocks


def census_of(length: int, state: str | os.PathLike[str] | None) -> Census:
    """From a state file, or else from the catalogue."""
    if whole_number(length, "the length") % 2 == 0:
        raise InputError(f"near misses are counted at odd lengths only, and {length} is even")
    task = Task(length)
    if state is None:
        entry = store.entry_for(task.question, "all")
        codes = frozenset(map(code_of, store.load(task.length)))
        counts = index.read_evidence(store.FOLDER, entry)
        return Census(task, "the catalogue", list(range(BLOCKS)), counts, codes)
    path = as_path(state, "the state file")
    ledger = state_file.load(path)
    state_file.require_task(path, ledger, task)
    finished = [b for b in range(BLOCKS) if not ledger.missing(*shard_range(task.units, b, BLOCKS))]
    return Census(task, path.name, finished, ledger.near_misses_by_block(), ledger.codes)
