"""Sequences as sampled signals: WAV and SigMF."""

from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.samples import Recording

_TOLERANCE = 0.1  # Of the amplitude.


def _letters(samples: np.ndarray[Any, Any], place: str) -> bytes:
    """Two opposite levels, or else 0 and 1."""
    values = samples.real
    level = max(float(values.max()), -float(values.min()))
    if level in (0, 1) and not values.all() and ((samples == 0) | (samples == 1)).all():
        return np.where(values, np.uint8(ord("i")), np.uint8(ord("o"))).tobytes()
    high, low = values >= (1 - _TOLERANCE) * level, values <= (_TOLERANCE - 1) * level
    wrong = ~(high | low)
    if samples.dtype.kind == "c":
        wrong |= ~(np.abs(samples.imag) <= _TOLERANCE * level)
    if wrong.any():
        at = int(wrong.argmax())
        raise InputError(f"{place}: sample {at} is {samples[at]}, not one of two opposite levels")
    return np.where(high, np.uint8(ord("+")), np.uint8(ord("-"))).tobytes()


def _period(rows: list[bytes]) -> int:
    """The most samples to a chip that all the runs allow."""
    period = 0
    for row in rows:
        head = np.frombuffer(row, np.uint8)[: 1 << 20]
        edges = np.flatnonzero(head[1:] != head[:-1])[:1000] + 1
        period = int(np.gcd.reduce([period, len(row), *edges]))
        if period == 1:
            break
    return period


def candidates(recording: Recording, reading: Reading) -> list[Candidate]:
    limits.check_sequences(len(recording.stretches))
    stated, given = recording.samples_per_chip, reading.samples_per_chip
    if stated and given and stated != given:
        raise InputError(f"the recording has {stated} samples to a chip, not {given}")
    rows = [_letters(stretch.samples, stretch.place) for stretch in recording.stretches]
    repeats, guess = stated or given or _period(rows), ""
    if not (stated or given) and repeats > 1:
        guess = f"every {repeats} samples were read as one chip (--samples-per-chip sets that)"
    found = []
    for row, (_, name, place) in zip(rows, recording.stretches, strict=True):
        chips = row[::repeats]
        limits.check_length(len(chips), place)
        if repeats > 1 and np.repeat(np.frombuffer(chips, np.uint8), repeats).tobytes() != row:
            raise InputError(f"{place}: the samples are not chips of {repeats} samples each")
        name = "_".join(name.split())
        found.append(Candidate([chips.decode()], name=name, where=place, guess=guess))
    return found
