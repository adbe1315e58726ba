"""Sampled signals in files: WAV, SigMF, NumPy and MATLAB, and CSV to write."""

import io
import json
import re
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import chips, sigmf, wav, writing
from obzcp._formats.files import write_files
from obzcp._measuring.frame import Samples

_NOTE = "obzcp:stimulus"
_RATE_NAMES = ("fs", "sr", "rate", "samplerate", "sample_rate")


class Signal(NamedTuple):
    samples: Samples  # A column to each channel, as the file has them.
    rate: float | None = None
    full_scale: float = 1.0  # The value that stands for 1.
    note: dict[str, Any] | None = None  # What `stimulus` says of its own file.


def as_signal(values: Any, rate: float | None = None) -> Signal:
    """Of a matrix, the longer axis is time."""
    samples = np.squeeze(np.asarray(values))
    if samples.dtype.kind not in "iufc" or samples.ndim > 2:
        raise InputError("a recording must be a vector or a matrix of numbers")
    samples = np.atleast_2d(samples)
    return Signal(samples if len(samples) > samples.shape[1] else samples.T, rate)


def _of_integers(samples: Samples) -> tuple[Samples, float]:
    """Signed, with their full scale."""
    if samples.dtype.kind not in "iu":
        return samples, 1.0
    scale = 2 ** (8 * samples.itemsize - 1)
    return samples.astype(np.int64) - scale if samples.dtype.kind == "u" else samples, float(scale)


def _read_wav(path: Path) -> Signal:
    from scipy.io import wavfile

    with warnings.catch_warnings(action="ignore"):  # Of chunks that it passes over.
        rate, values = wavfile.read(path)
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 1024))
        note = re.search(rf"{_NOTE} (\{{.*?\}})\0".encode(), file.read())
    samples, scale = _of_integers(values[:, None] if values.ndim == 1 else values)
    return Signal(samples, rate, scale, json.loads(note[1]) if note else None)


def _read_sigmf(path: Path) -> Signal:
    if path.suffix.lower() == sigmf.ARCHIVE:
        meta, data = sigmf.unpack(path.read_bytes())
    else:
        meta, data = (path.with_suffix(suffix).read_bytes() for suffix in (sigmf.META, sigmf.DATA))
    header, captures = (document := json.loads(meta))["global"], document.get("captures") or [{}]
    form = re.fullmatch(r"([cr])([fiu])(8|16|32|64)(_[lb]e)?", header["core:datatype"])
    if form is None or any(capture.get("core:header_bytes") for capture in captures[1:]):
        raise InputError(f"{path} has samples of an unknown type, or headers among them")
    stop = len(data) - header.get("core:trailing_bytes", 0)
    kind = f"{'>' if form[4] == '_be' else '<'}{form[2]}{int(form[3]) // 8}"
    values = np.frombuffer(memoryview(data)[captures[0].get("core:header_bytes", 0) : stop], kind)
    values, scale = _of_integers(values)
    if form[1] == "c":
        wide = np.result_type(values.dtype, np.float32)
        values = values.astype(wide, copy=False).view(np.result_type(wide, np.complex64))
    samples = values.reshape(-1, header.get("core:num_channels", 1))
    return Signal(samples, header.get("core:sample_rate"), scale, header.get(_NOTE))


def _read_variables(path: Path) -> Signal:
    """One array, and perhaps a rate under a usual name."""
    from scipy.io import loadmat

    named = loadmat(path) if path.suffix.lower() == ".mat" else dict(np.load(path))
    arrays = {
        k: v for k, v in named.items() if isinstance(v, np.ndarray) and v.dtype.kind in "iufc"
    }
    signals = [name for name, array in arrays.items() if array.size > 1]
    if len(signals) != 1:
        raise InputError(f"{path} must hold one array of samples, not {len(signals)}")
    rates = [v.item() for k, v in arrays.items() if k.lower() in _RATE_NAMES and v.size == 1]
    return as_signal(arrays[signals[0]], rates[0] if rates else None)


READERS: dict[str, Callable[[Path], Signal]] = {
    ".wav": _read_wav,
    **dict.fromkeys((sigmf.META, sigmf.DATA, sigmf.ARCHIVE), _read_sigmf),
    ".npy": lambda path: as_signal(np.load(path)),
    **dict.fromkeys((".mat", ".npz"), _read_variables),
}


def read(path: Path) -> Signal:
    if path.suffix.lower() not in READERS:
        raise InputError(f"cannot tell a format from {path}: use {' '.join(READERS)}")
    try:
        return READERS[path.suffix.lower()](path)
    except (InputError, MemoryError):
        raise
    except OSError as error:
        raise InputError(
            f"cannot read {error.filename or path}: {error.strerror or error}"
        ) from None
    except Exception as error:  # Each library has its own for a damaged file.
        raise InputError(f"cannot read {path}: {' '.join(str(error).split())[:200]}") from None


def _wav(signal: Signal) -> bytes:
    from scipy.io import wavfile

    samples, rate, file = signal.samples, signal.rate or wav.RATE, io.BytesIO()
    if samples.dtype.kind == "c" or rate != int(rate) or rate >= 2**28:
        raise InputError("WAV takes real samples at a whole rate: use SigMF, .npy or .mat")
    as_sent = signal.note is not None  # Every player takes 16 bits, and a response needs more.
    wavfile.write(
        file, int(rate), (samples * 2**15).astype("<i2") if as_sent else samples.astype("<f4")
    )
    return (
        wav.with_comment(file.getvalue(), f"{_NOTE} {json.dumps(signal.note)}")
        if as_sent
        else file.getvalue()
    )


def _sigmf(signal: Signal) -> dict[str, bytes]:
    header: dict[str, Any] = {"core:num_channels": signal.samples.shape[1]}
    if signal.rate:
        header["core:sample_rate"] = signal.rate
    if signal.note:
        header |= {"core:extensions": [sigmf.EXTENSION], _NOTE: signal.note}
    about = "A pair of binary sequences to send" if signal.note else "An impulse response"
    return sigmf.files_of(signal.samples, about, header, [])


def _csv(signal: Signal) -> bytes:
    samples, file = signal.samples, io.BytesIO()
    names = [f"channel_{k + 1}" for k in range(samples.shape[1])]
    if samples.dtype.kind == "c":
        names = [f"{name}_{part}" for name in names for part in ("real", "imag")]
        samples = np.ascontiguousarray(samples).view(float)
    np.savetxt(file, samples, "%.17g", ",", header=",".join(names), comments="")
    return file.getvalue()


def _npy(signal: Signal) -> bytes:
    np.save(
        file := io.BytesIO(),
        signal.samples[:, 0] if signal.samples.shape[1] == 1 else signal.samples,
    )
    return file.getvalue()


_WRITERS: dict[str, Callable[[Signal], bytes]] = {
    "wav": _wav,
    "sigmf": lambda signal: sigmf.packed(_sigmf(signal), "signal"),
    "npy": _npy,
    "mat": lambda s: chips.mat_file({"h": s.samples} | ({"fs": float(s.rate)} if s.rate else {})),
    "csv": _csv,
}
STIMULUS_FORMATS, RESPONSE_FORMATS = ("wav", "sigmf"), tuple(_WRITERS)


def format_of(path: Path, allowed: tuple[str, ...]) -> str:
    name = writing.choose_format(path, None, allowed, "")
    if name not in allowed:
        raise InputError(f"cannot tell a format from {path}: it needs an extension")
    return name


def write(signal: Signal, path: Path, allowed: tuple[str, ...]) -> None:
    name = format_of(path, allowed)
    if len(paths := writing.targets(path, name)) == 1:
        write_files({path: _WRITERS[name](signal)})
    else:
        parts = _sigmf(signal)
        write_files({target: parts[target.suffix] for target in paths})
