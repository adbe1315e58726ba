"""Exact aperiodic correlations of +-1 sequences, along the last axis."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from obzcp._errors import InputError
from obzcp._pair.notation import from_signs


def as_chips(sequence: ArrayLike) -> NDArray[np.int8]:
    """One sequence of +1 and -1, or a string of + and -, as an int8 array."""
    if isinstance(sequence, str):
        signs = "".join(sequence.split()).replace("\N{MINUS SIGN}", "-")
        if not signs or signs.strip("+-"):
            raise InputError(
                f"a string of chips has only + and -, and {sequence!r:.30} does not: "
                "Pair.from_hex reads hex"
            )
        return from_signs(signs)
    try:
        values = np.asarray(sequence)
    except ValueError:  # Ragged.
        values = np.empty(0)
    if values.ndim != 1 or values.size == 0 or values.dtype.kind not in "iufc":
        raise InputError("a sequence must be a non-empty, one-dimensional array of +1 and -1")
    wrong = (values != 1) & (values != -1)
    if wrong.any():
        at = wrong.argmax()
        raise InputError(f"chips must be +1 or -1, but chip {at} is {values[at]}")
    return values.real.astype(np.int8)


def _quick_size(least: int) -> int:
    return min(odd << ((least - 1) // odd).bit_length() for odd in (1, 3, 5))


def _padded(chips: NDArray[np.int8], size: int, dtype: type[np.floating]) -> NDArray[np.floating]:
    """If NumPy's transform must add the zeros itself, it takes a far slower path."""
    padded = np.zeros((*chips.shape[:-1], size), dtype)
    padded[..., : chips.shape[-1]] = chips
    return padded


def correlate(a: NDArray[np.int8], b: NDArray[np.int8]) -> NDArray[np.int64]:
    """Shift t at index t, negative shifts counting from the end.

    The transform's error is about N log N / 2^53, so rounding gives the exact integer at any length
    that fits in memory.
    """
    size = _quick_size(a.shape[-1] + b.shape[-1] - 1)
    left = np.fft.rfft(_padded(a, size, np.float64))
    right = left if b is a else np.fft.rfft(_padded(b, size, np.float64))
    return np.rint(np.fft.irfft(left.conj() * right, size)).astype(np.int64)


def sums_of(pairs: NDArray[np.int8]) -> NDArray[np.int64]:
    """S(t) from t = 0, where the last two axes are the sequences of a pair and their chips."""
    n = pairs.shape[-1]
    spectra = np.fft.rfft(_padded(pairs, size := _quick_size(2 * n - 1), np.float64))
    power = (spectra.real**2 + spectra.imag**2).sum(axis=-2)
    return np.rint(np.fft.irfft(power, size)[..., :n]).astype(np.int64)


def quick_sums_of(pairs: NDArray[np.int8]) -> NDArray[np.floating]:
    """The same, as floats, for a search whose results are measured again.

    Single precision is about twice as fast. To this length its error is a hundredth or so.
    """
    if (n := pairs.shape[-1]) > 1 << 15:
        return sums_of(pairs).astype(float)
    padded = _padded(pairs, size := _quick_size(2 * n - 1), np.float32)
    # With the default norm, NumPy takes a far slower path too.
    squares = np.square(np.fft.rfft(padded, norm="ortho").view(np.float32))
    both = squares[..., 0, :] + squares[..., 1, :]
    return np.rint(np.fft.irfft(both[..., ::2] + both[..., 1::2], size)[..., :n] * size)


def autocorrelation(a: ArrayLike) -> NDArray[np.int64]:
    """The sum over i of a[i] * a[i + t], for t = 0..N-1.

    >>> autocorrelation([1, 1, -1]).tolist()
    [3, 0, -1]
    """
    chips = as_chips(a)
    return correlate(chips, chips)[: len(chips)]


def crosscorrelation(a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
    """The sum over i of a[i] * b[i + t], for t = 1-len(a)..len(b)-1.

    The shifts ascend, so shift 0 is at index len(a) - 1. That is `numpy.correlate(b, a, "full")`.

    >>> crosscorrelation([1, 1, -1], [1, -1, -1]).tolist()
    [-1, 2, 1, -2, -1]
    """
    left, right = as_chips(a), as_chips(b)
    return correlate(left, right)[np.arange(1 - len(left), len(right))]
