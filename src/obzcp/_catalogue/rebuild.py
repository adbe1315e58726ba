"""Search a length again, to check the catalogue or to extend it."""

import os
from collections.abc import Callable
from pathlib import Path

from obzcp._catalogue import index, store
from obzcp._errors import InputError, as_path
from obzcp._formats.files import check_writable
from obzcp._pair.ranking import count_by_peak
from obzcp._runs.driver import Progress
from obzcp._runs.result import result_of
from obzcp._runs.running import run
from obzcp._search.task import Task
from obzcp._version import __version__


def rebuild(
    length: int,
    *,
    type: int = 1,
    family: str = "all",
    found: bool = False,
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    into: str | os.PathLike[str] | None = None,
    progress: Callable[[Progress], None] | None = None,
) -> bool:
    """Search, and tell whether the catalogue holds exactly what was found.

    With `found`, run `find` in place of an exhaustive search. With `into`, record the outcome in
    that catalogue folder instead, and return True.
    """
    if found and family != "all":
        raise InputError("a found pair belongs to no family")
    task = Task(length, family=family, type=type, goal="one" if found else "all")
    n, family = task.length, index.FOUND if found else family
    folder = None if into is None else as_path(into, "the catalogue folder")
    if folder is not None:
        check_writable(folder / "index.json")
        index.entries_in(folder)
    elif n not in store.entries(family, task.type):
        raise InputError(f"the catalogue has no length {n} to compare with")
    result = result_of(
        run(task, threads=threads, state=state, client=None, progress=progress), "any"
    )
    pairs = list(result.pairs[: 1 if found else None])
    if folder is None:
        return pairs == store.load(n, family, task.type)
    entry = {
        "length": n,
        "family": family,
        "type": task.type,
        "zone": result.widest_zone,
        "classes": len(pairs),
        "by_peak": count_by_peak(pairs),
        "command": _command(task) + ("" if state is None else f" --state {Path(state).name}"),
        "version": __version__,
    }
    index.save(folder, entry, pairs)
    return True


def _command(task: Task) -> str:
    if task.goal == "one":
        return f"obzcp find {task.length}"
    question = task.question
    flags = " --type 2" * (task.type == 2)
    flags += " --peak any" * (question.default_peak != "any" and question.highest_peak is None)
    flags += f" --family {task.family}" * (task.family != "all")
    return f"obzcp search {task.length}{flags}"
