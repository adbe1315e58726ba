"""Choose a format, and write pairs in it."""

import io
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import IO, Any, cast

from obzcp._errors import InputError, as_path
from obzcp._formats import chips, hardware, sigmf, wav
from obzcp._formats.files import is_stream, write_files
from obzcp._formats.records import Extras, pair_table
from obzcp._formats.samples import checked_repeats
from obzcp._formats.tables import RENDERERS
from obzcp._pair.pair import Pair, checked_pairs

_CHIP_WRITERS: dict[str, Callable[[Sequence[Pair]], bytes]] = {
    "signs": chips.signs,
    "npy": chips.npy,
    "mat": chips.mat,
}
_CODE_WRITERS = {"c": hardware.c_header, "verilog": hardware.verilog}
_SAMPLE_WRITERS: dict[str, Callable[[Sequence[Pair], int], bytes]] = {
    "sigmf": sigmf.archive,
    "wav": wav.render,
}
TABLE_FORMATS = tuple(RENDERERS)
SAMPLED_FORMATS = tuple(_SAMPLE_WRITERS)
PAIR_FORMATS = (*RENDERERS, *_CHIP_WRITERS, *_CODE_WRITERS, *SAMPLED_FORMATS)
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


def array_name_for(format_: str, name: str | None) -> str | None:
    if name is not None and format_ not in _CODE_WRITERS:
        raise InputError(f"a name applies to {' and '.join(_CODE_WRITERS)}, not {format_}")
    return None if name is None else hardware.checked_name(name)


def render(pairs: Sequence[Pair], name: str, extras: Extras, repeats: int = 1) -> bytes:
    if name in _SAMPLE_WRITERS:
        return _SAMPLE_WRITERS[name](pairs, repeats)
    if name in _CODE_WRITERS:
        return _CODE_WRITERS[name](pairs, extras)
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


def _send(content: bytes, file: IO[Any], format_: str) -> None:
    is_text = isinstance(file, io.TextIOBase) or isinstance(getattr(file, "encoding", None), str)
    if is_text and format_ in BINARY_FORMATS:
        raise InputError(f"{format_} is a binary format: open the file with the mode 'wb'")
    try:
        file.write(content.decode() if is_text else content)
    except (OSError, ValueError) as error:  # It is closed, or not open for writing.
        raise InputError(f"cannot write to the file: {error}") from None


def write(
    pairs: Pair | Iterable[Pair],
    path: str | os.PathLike[str] | IO[Any],
    *,
    format: str | None = None,
    samples_per_chip: int = 1,
    name: str | None = None,
) -> None:
    """Write pairs to a file, atomically, or to an open file object, which is left open.

    By default the extension of the file's name gives the format. `samples_per_chip` is for WAV and
    SigMF, and `name` is that of the arrays in C and Verilog. A .npy file holds int8, whose sums
    overflow past 127: load it with `.astype(int)`, or with `read`.
    """
    file, listed = cast(IO[Any], path) if hasattr(path, "write") else None, checked_pairs(pairs)
    named = getattr(file, "name", None) if file else path
    if file and format is None and not isinstance(named, str):
        raise InputError("a file object with no name needs the argument `format`")
    target = Path() if file and format else as_path(named, "the file")
    format = choose_format(target, format, PAIR_FORMATS, "the argument `format`")
    command = getattr(listed[0], "command", None) if len(listed) == 1 else None
    extras = Extras(name=array_name_for(format, name), command=command)
    repeats = repeats_for(format, samples_per_chip)
    if file:
        _send(render(listed, format, extras, repeats), file, format)
    else:
        write_pairs(listed, target, format, extras, repeats)
