"""Search a length again, to check the catalogue or to extend it."""

import os
from collections.abc import Callable
from pathlib import Path

from obzcp._catalogue import store
from obzcp._errors import InputError
from obzcp._formats.files import check_writable
from obzcp._runs.driver import Progress
from obzcp._runs.search import search
from obzcp._search.task import Task
from obzcp._version import __version__


def rebuild(
    length: int,
    *,
    family: str = "all",
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    into: str | os.PathLike[str] | None = None,
    progress: Callable[[Progress], None] | None = None,
) -> bool:
    """Search, and tell whether the catalogue holds exactly what was found.

    With `into`, record the search in that catalogue folder instead, and return True.
    """
    length = Task(length, family=family).length
    if into is not None:
        check_writable(Path(into, "index.json"))
    elif length not in store.entries(family):
        raise InputError(f"the catalogue has no length {length} to compare with")
    result = search(
        length, peak="any", family=family, threads=threads, state=state, progress=progress
    )
    if into is None:
        return list(result.pairs) == store.load(length, family)
    flags = "" if family == "all" else f" --family {family}"
    flags += "" if state is None else f" --state {Path(state).name}"
    entry = {
        "length": length,
        "family": family,
        "classes": len(result.pairs),
        "by_peak": result.counts,
        "command": f"obzcp search {length} --peak any{flags}",
        "version": __version__,
        "sha256": store.checksum(result.pairs),
    }
    store.save(Path(into), entry, result.pairs)
    return True
