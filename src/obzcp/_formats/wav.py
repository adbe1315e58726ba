"""WAV files: a in the left channel and b in the right, with a chip of silence between pairs."""

import io
import re
import struct
import wave
from collections.abc import Sequence

import numpy as np

from obzcp._errors import InputError
from obzcp._formats.limits import check_sequences
from obzcp._formats.samples import Recording, Stretch, check_size
from obzcp._pair.pair import Pair

RATE = 48_000
_AMPLITUDE = 16_384  # Half of full scale, which leaves room for a resampler's overshoot.
_SILENCE = 0.02  # Of the loudest sample.


def _chunk(name: bytes, body: bytes) -> bytes:
    return name + struct.pack("<I", len(body)) + body + b"\0" * (len(body) % 2)


def render(pairs: Sequence[Pair], repeats: int) -> bytes:
    check_size(pairs, repeats, 2, "WAV file")
    sides = [b"\0".join(getattr(pair, side).tobytes() for pair in pairs) for side in "ab"]
    frames = np.column_stack([np.frombuffer(side, np.int8) for side in sides]).astype(np.int16)
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((2, 2, RATE, 0, "NONE", ""))
        writer.writeframes(np.repeat(frames * _AMPLITUDE, repeats, axis=0).tobytes())
    return with_comment(file.getvalue(), f"obzcp samples_per_chip={repeats}")


def with_comment(content: bytes, text: str) -> bytes:
    comment = _chunk(b"ICMT", f"{text}\0".encode())
    return _chunk(b"RIFF", content[8:] + _chunk(b"LIST", b"INFO" + comment))


def _chunks(data: bytes) -> dict[bytes, bytes]:
    found: dict[bytes, bytes] = {}
    at = 12
    while at + 8 <= len(data) and len(found) < 100:
        name, size = struct.unpack_from("<4sI", data, at)
        if name == b"data" and len(data) - at - 8 < size < 0x7FFF0000:  # A pipe writes no size.
            raise InputError("the WAV file is cut short")
        if not name.strip(b"\0"):
            break
        found[name] = found.get(name, b"") + data[at + 8 : at + 8 + size]
        at += 8 + size + size % 2
    return found


def parse(data: bytes) -> Recording:
    """Each stretch between silences holds a sequence in every channel that is not silent."""
    from scipy.io import wavfile

    chunks = _chunks(data)
    needed = b"".join(_chunk(name, chunks[name]) for name in (b"fmt ", b"data"))
    _, samples = wavfile.read(io.BytesIO(_chunk(b"RIFF", b"WAVE" + needed)))
    if samples.dtype == np.uint8:
        samples = (samples ^ 0x80).view(np.int8)
    frames = samples.reshape(len(samples), -1)
    floor = _SILENCE * max(float(frames.max()), -float(frames.min()))
    floor = floor if frames.dtype.kind == "f" else int(floor)
    loud = (frames > floor) | (frames < -floor)
    sounding = np.logical_or.reduce(list(loud.T))
    changes = np.diff(sounding, prepend=False, append=False)
    check_sequences(int(np.count_nonzero(changes)) // 2)
    spans = np.flatnonzero(changes).reshape(-1, 2).tolist()
    names = ("left", "right") if frames.shape[1] == 2 else ("",) * frames.shape[1]
    stretches = [
        Stretch(frames[start:stop, channel], name, f"{name} from sample {start}".strip())
        for start, stop in spans
        for channel, name in enumerate(names)
        if loud[start, channel] or loud[start:stop, channel].any()
    ]
    stated = re.search(rb"obzcp samples_per_chip=([1-9]\d{0,9})", chunks.get(b"LIST", b""))
    return Recording(stretches, int(stated[1]) if stated else None)
