"""Choose a format, and write pairs in it."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from obzcp._errors import InputError
from obzcp._formats import chips, sigmf
from obzcp._formats.files import write_files
from obzcp._formats.records import pair_table
from obzcp._formats.tables import RENDERERS
from obzcp._pair import Pair

_CHIP_WRITERS: dict[str, Callable[[Sequence[Pair]], bytes]] = {
    "signs": chips.signs,
    "c": chips.c_header,
    "npy": chips.npy,
    "mat": chips.mat,
    "sigmf": sigmf.archive,
}
TABLE_FORMATS = tuple(RENDERERS)
PAIR_FORMATS = (*RENDERERS, *_CHIP_WRITERS)
BINARY_FORMATS = ("npy", "mat", "sigmf")
_SUFFIXES = {
    ".csv": ("csv",),
    ".json": ("json",),
    ".md": ("markdown",),
    ".tex": ("latex",),
    ".txt": ("signs", "table"),
    ".h": ("c",),
    ".npy": ("npy",),
    ".mat": ("mat",),
    sigmf.ARCHIVE: ("sigmf",),
    sigmf.META: ("sigmf",),
    sigmf.DATA: ("sigmf",),
}


def choose_format(path: Path | None, name: str | None, allowed: Sequence[str]) -> str:
    if name is not None:
        if name not in allowed:
            raise InputError(f"the format must be one of {', '.join(allowed)}, not {name!r}")
        return name
    if path is None:
        return "table"
    known = {
        s: fit[0] for s, all_ in _SUFFIXES.items() if (fit := [f for f in all_ if f in allowed])
    }
    if path.suffix.lower() not in known:
        raise InputError(f"cannot tell a format from {path}: use {' '.join(known)}, or --format")
    return known[path.suffix.lower()]


def render(
    pairs: Sequence[Pair], name: str, facts: Mapping[str, Any], detailed: bool = False
) -> bytes:
    if name in _CHIP_WRITERS:
        return _CHIP_WRITERS[name](pairs)
    return RENDERERS[name](pair_table(pairs, facts, detailed)).encode()


def targets(path: Path, name: str) -> list[Path]:
    """The files that writing to `path` makes: a SigMF recording outside an archive is two."""
    if name != "sigmf" or path.suffix.lower() == sigmf.ARCHIVE:
        return [path]
    stem = path.with_suffix("") if path.suffix in (sigmf.META, sigmf.DATA) else path
    return [Path(f"{stem}{suffix}") for suffix in (sigmf.DATA, sigmf.META)]


def write_pairs(
    pairs: Sequence[Pair], path: Path, name: str, facts: Mapping[str, Any], detailed: bool = False
) -> None:
    paths = targets(path, name)
    if len(paths) == 1:
        write_files({path: render(pairs, name, facts, detailed)})
    else:
        parts = sigmf.recording(pairs)
        write_files({target: parts[target.suffix] for target in paths})


def write(
    pairs: Pair | Iterable[Pair], path: str | os.PathLike[str], *, format: str | None = None
) -> None:
    """Write pairs to a file, atomically. By default the extension gives the format."""
    target = Path(path)
    listed = [pairs] if isinstance(pairs, Pair) else list(pairs)
    write_pairs(listed, target, choose_format(target, format, PAIR_FORMATS), {})
