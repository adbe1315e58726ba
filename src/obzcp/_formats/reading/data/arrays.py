"""An array of numbers as a candidate, and which axis of a stack of pairs is which."""

import itertools
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from obzcp._formats import limits
from obzcp._formats.reading.chips import Fault
from obzcp._formats.reading.decoding import cancel
from obzcp._formats.reading.model import TERNARY, Candidate, Reading

Array = np.ndarray[Any, Any]
Axes = tuple[int, int, int]  # Those of the pairs, of a and b, and of the chips.

_OURS: Axes = (0, 1, 2)
_SAMPLE = 16


def check_shape(
    shape: Sequence[int], place: str, reading: Reading, length: int | None = None
) -> None:
    """Refuse a shape that is past the limits however it is read."""
    size, longest = math.prod(shape), max(shape, default=1)
    if size > limits.MAX_PAIRS:
        limits.check_chips(size)
        limits.check_length(longest, place)
        chips = reading.length or length
        limits.check_sequences(size // (chips if chips in shape and chips else longest))
        if len(shape) == 3 and shape[1] == 2 and shape[2] > 16:
            limits.check_sequences(2 * min(shape[0], shape[0] * shape[2] // 2))


def counts(column: Any) -> bool:
    """Whether these are three or more numbers in even steps, such as an index or the time."""
    try:
        steps = np.diff(values := np.asarray(column).astype(float))
    except ValueError:
        return False
    even = len(steps) > 1 and steps[0] != 0 and np.allclose(steps, steps[0], rtol=0.01, atol=0)
    return bool(even and not np.isin(values, (-1, 0, 1)).all())


def without_index(array: Array) -> Array:
    """Of a matrix with three or four sequences, where one of them counts."""
    if array.ndim != 2 or min(array.shape) not in (3, 4) or array.dtype.kind == "c":
        return array
    across = int(array.shape[0] >= array.shape[1])
    return array.compress([not counts(own) for own in np.moveaxis(array, across, 0)], across)


def fault(array: Array) -> Fault | None:
    """Why it is not chips, and whether it was likely meant as a sequence."""
    plus, minus, zero = (int(np.count_nonzero(array == value)) for value in (1, -1, 0))
    mostly_binary = array.ndim == 2 and 2 * array.all(axis=1).sum() > len(array) < array.shape[1]
    if plus + max(minus, zero) == array.size or (
        plus + minus + zero == array.size and mostly_binary
    ):
        if array.ndim > 2 and (2 not in array.shape or np.squeeze(array).ndim > 3):
            return Fault(
                f"shape {array.shape} is no stack with an axis of 2, for a and b", minus > 0
            )
        return None
    if plus + minus + zero == array.size:
        return Fault(TERNARY, array.size >= 8 and 2 * zero < array.size)
    sample = array.ravel()[: 1 << 20]
    if sample.dtype.kind == "c" and np.allclose(np.abs(sample), 1):
        return Fault("it is complex, not binary", array.size > 2)
    wrong = array[(array != 1) & (array != -1) & (array != 0)][0]
    likely = array.size >= 4 and minus > 0 and 4 * (plus + minus) >= 3 * array.size
    return Fault(f"{wrong} is not a chip: +1 and -1, or 0 and 1", likely)


def candidate_of(array: Array, reading: Reading, length: int | None, matlab: bool) -> Candidate:
    letters: Array = np.full(array.shape, ord("i"), np.uint8)
    letters[array == 0], letters[array == -1] = ord("o"), ord("m")
    length, layout, guess = reading.length or length, None, ""
    while letters.ndim > 3 and 1 in letters.shape:
        letters = letters.squeeze(letters.shape.index(1))
    if letters.ndim > 2:
        ours = array.dtype == np.int8 and array.flags.c_contiguous and not matlab
        axes, sure = _axes(letters, length, reading.layout, ours, matlab)
        shape, letters, layout = letters.shape, letters.transpose(axes), "rows"
        limits.check_sequences(2 * len(letters))
        if not sure:
            guess = (
                f"shape {shape} was read with its pairs along axis {axes[0] + 1} of 3, "
                f"and length {letters.shape[2]} (--length and --layout set that)"
            )
    elif letters.ndim == 2 and len(letters) > 2 * limits.MAX_PAIRS:
        letters, layout = letters.T, "rows"  # Too many to be rows.
        if len(letters) % 2 and len(letters) > 1:
            limits.check_sequences(letters.shape[1])
    width = 1 if length == 1 else np.atleast_1d(letters).shape[-1]
    text = letters.tobytes().decode()
    rows = [text[at : at + width] for at in range(0, len(text), width)]
    return Candidate(rows, layout=layout, guess=guess)


def _axes(
    letters: Array, length: int | None, layout: str | None, ours: bool, matlab: bool
) -> tuple[Axes, bool]:
    """The reading of a stack, and whether it is beyond doubt."""
    shape = letters.shape
    ways = [(p, s, n) for p, s, n in itertools.permutations(range(3)) if shape[s] == 2]
    ways = [way for way in ways if shape[way[2]] == length] or ways
    if layout:  # Of each pair's own matrix.
        ways = [way for way in ways if (way[1] < way[2]) == (layout == "rows")] or ways
    if ours and _OURS in ways:
        usual = _OURS
    else:  # The longest axis holds the chips. NumPy stacks along the first, and MATLAB the last.
        usual = max(ways, key=lambda way: (shape[way[2]], way[0] == 2 * matlab, way[0] != 1))
    if length or layout:
        ways = [way for way in ways if shape[way[2]] == shape[usual[2]] and way[0] != 1] or [usual]
    least = 8 if ours else 4
    if not _most_cancel(letters.transpose(usual), 4):
        for way in ways:
            if way != usual and _most_cancel(letters.transpose(way), least):
                return way, False
    rivals = [w for w in ways if w != usual and w[0] != 1 and shape[w[2]] >= shape[usual[2]]]
    contested = rivals or (_OURS in ways and shape[2] > 2)
    return usual, usual == _OURS or shape[usual[0]] == 1 or not contested


def _most_cancel(stack: Array, least: int) -> bool:
    sample = stack[: max(1, min(_SAMPLE, (1 << 18) // stack.shape[2]))]
    wide = sum(cancel(a.tobytes().decode(), b.tobytes().decode()) for a, b in sample)
    return stack.shape[2] >= least and 2 * wide >= len(sample)
