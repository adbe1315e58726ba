"""The sieve. Speed: a trial ends at its first high sum, and shifts that were high lately go first.

A pair is one row of bits, with chip i of a at bit 2i and chip i of b at bit 2i + 1. So S(t) is a
count of the bits in which the row differs from itself, moved by 2t.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.words import Pointer, advance, popcount

_PART = 4  # The numbers that describe a part: see `sift`.


@inlined
def _word_from(row: Pointer, word: int, bit: int) -> int:
    """The 64 bits that start at this bit of this word."""
    from_next = -2 << 63 - bit
    return int(row[word] >> bit & ~from_next | row[word + 1] << 1 << 63 - bit)


@inlined
def _sum_at(row: Pointer, n: int, t: int) -> int:
    products, moved, bit = 2 * (n - t), advance(row, t >> 5), 2 * t & 63
    last, unlike = products >> 6, 0
    for word in range(last):
        unlike += popcount(row[word] ^ _word_from(moved, word, bit))
    unlike += popcount((row[last] ^ _word_from(moved, last, bit)) & ~(-1 << (products & 63)))
    return products - 2 * unlike


@inlined
def _judged(row: Pointer, n: int, shifts: Pointer, limit: int) -> tuple[int, int, int]:
    """The peak, the energy and the sums that it took. It stops at any sum above the limit."""
    peak, energy = 0, 0
    for k in range(n - 1):
        value = abs(_sum_at(row, n, shifts[k]))
        if value > limit:
            shifts[k], shifts[k >> 3] = shifts[k >> 3], shifts[k]
            return value, 0, k + 1
        peak, energy = max(peak, value), energy + value * value
    return peak, energy, n - 1


@inlined
def _put(row: Pointer, option: Pointer, words: int, place: int) -> None:
    """An option has a word of zeros at each end."""
    target, bit = advance(row, (place + 31 >> 5) - 1), -2 * place & 63
    for word in range(words - 1):
        target[word] |= _word_from(option, word, bit)


@inlined
def _copy(source: Pointer, target: Pointer, count: int) -> None:
    for i in range(count):
        target[i] = source[i]


def sift(
    n: int,
    count: int,
    parts: Pointer,
    options: Pointer,
    trials: int,
    sums: int,
    shifts: Pointer,
    room: Pointer,
    choices: Pointer,
) -> None:
    """Try ways to choose one option for each of `count` parts, till `trials` or `sums` are used up.

    `parts` has four numbers for each: its place in the pair, the word of `options` at which its
    options start, how many there are, and the words in each. `shifts` has 1 to n - 1, in any order.
    `room` is for the row, with two spare words at each end. `choices` has three lists of `count`,
    all 0 at first: the trial; the latest of lowest peak, of which the next trial changes about half
    of the parts; and of those the one of least energy.
    """
    latest, best, row = advance(choices, count), advance(choices, 2 * count), advance(room, 2)
    record, seed = (2 * n, 0), 1
    for trial in range(trials):
        for word in range((n >> 5) + 2):
            row[word] = 0
        is_new = trial == 0
        for i in range(count):
            part = advance(parts, _PART * i)
            place, start, size, words = part[0], part[1], part[2], part[3]
            seed = seed * 1103515245 + 12345 & 0x7FFFFFFF
            drawn = seed * size >> 30  # Below twice the size.
            choices[i] = drawn if drawn < size else latest[i]
            is_new |= choices[i] != latest[i]
            _put(row, advance(options, start + choices[i] * words), words, place)
        if not is_new:
            continue
        peak, energy, taken = _judged(row, n, shifts, record[0])
        if peak <= record[0]:
            _copy(choices, latest, count)
        if (peak, energy) < record:
            record = peak, energy
            _copy(choices, best, count)
        sums -= taken
        if sums <= 0:
            return
