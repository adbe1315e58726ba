"""Choose a format, and write pairs in it."""

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from obzcp._errors import InputError, as_path
from obzcp._formats import chips, sigmf, wav
from obzcp._formats.files import is_stream, write_files
from obzcp._formats.records import Extras, pair_table
from obzcp._formats.samples import checked_repeats
from obzcp._formats.tables import RENDERERS
from obzcp._pair.pair import Pair, checked_pairs

_CHIP_WRITERS: dict[str, Callable[[Sequence[Pair]], bytes]] = {
    "signs": chips.signs,
    "c": chips.c_header,
    "verilog": chips.verilog,
    "npy": chips.npy,
    "mat": chips.mat,
}
_SAMPLE_WRITERS: dict[str, Callable[[Sequence[Pair], int], bytes]] = {
    "sigmf": sigmf.archive,
    "wav": wav.render,
}
TABLE_FORMATS = tuple(RENDERERS)
SAMPLED_FORMATS = tuple(_SAMPLE_WRITERS)
PAIR_FORMATS = (*RENDERERS, *_CHIP_WRITERS, *SAMPLED_FORMATS)
BINARY_FORMATS = ("npy", "mat", *SAMPLED_FORMATS)
_SUFFIXES = {
    ".csv": ("csv",),
    ".json": ("json",),
    ".md": ("markdown",),
    ".tex": ("latex",),
    ".txt": ("signs", "table"),
    ".h": ("c",),
    ".v": ("verilog",),
    ".vh": ("verilog",),
    ".sv": ("verilog",),
    ".wav": ("wav",),
    ".npy": ("npy",),
    ".mat": ("mat",),
    sigmf.ARCHIVE: ("sigmf",),
    sigmf.META: ("sigmf",),
    sigmf.DATA: ("sigmf",),
}


def choose_format(
    path: Path | None, name: str | None, allowed: Sequence[str], option: str = "--format"
) -> str:
    """`option` is how the caller's user names a format, if there is a way."""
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
        if is_stream(path):
            return "table"
        otherwise = f", or {option}" if option else ""
        raise InputError(f"cannot tell a format from {path}: use {' '.join(known)}{otherwise}")
    return known[path.suffix.lower()]


def repeats_for(name: str, samples_per_chip: int | None) -> int:
    repeats = 1 if samples_per_chip is None else checked_repeats(samples_per_chip)
    if repeats > 1 and name not in SAMPLED_FORMATS:
        raise InputError(f"samples to a chip apply to {' and '.join(SAMPLED_FORMATS)}, not {name}")
    return repeats


def render(pairs: Sequence[Pair], name: str, extras: Extras, repeats: int = 1) -> bytes:
    if name in _SAMPLE_WRITERS:
        return _SAMPLE_WRITERS[name](pairs, repeats)
    if name in _CHIP_WRITERS:
        return _CHIP_WRITERS[name](pairs)
    return RENDERERS[name](pair_table(pairs, extras)).encode()


def targets(path: Path, name: str) -> list[Path]:
    """The files that writing to `path` makes: a SigMF recording outside an archive is two."""
    if name != "sigmf" or path.suffix.lower() == sigmf.ARCHIVE or is_stream(path):
        return [path]
    stem = path.with_suffix("") if path.suffix in (sigmf.META, sigmf.DATA) else path
    return [Path(f"{stem}{suffix}") for suffix in (sigmf.DATA, sigmf.META)]


def write_pairs(pairs: Sequence[Pair], path: Path, name: str, extras: Extras, repeats: int) -> None:
    paths = targets(path, name)
    if len(paths) == 1:
        write_files({path: render(pairs, name, extras, repeats)})
    else:
        parts = sigmf.recording(pairs, repeats)
        write_files({target: parts[target.suffix] for target in paths})


def write(
    pairs: Pair | Iterable[Pair],
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    samples_per_chip: int = 1,
) -> None:
    """Write pairs to a file, atomically. By default the extension gives the format.

    `samples_per_chip` is for WAV and SigMF. A .npy file holds int8, whose sums overflow past 127:
    load it with `.astype(int)`, or with `read`.
    """
    target, listed = as_path(path, "the file"), checked_pairs(pairs)
    name = choose_format(target, format, PAIR_FORMATS, "the argument `format`")
    write_pairs(listed, target, name, Extras(), repeats_for(name, samples_per_chip))
