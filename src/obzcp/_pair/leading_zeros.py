"""Hex hides the chips of +1 that both sequences start with, so it may stand for a longer pair."""

from obzcp._pair.notation import Code


def likely_lengths(code: Code, length: int, longest: int) -> list[int]:
    """The greater lengths with as many digits as `longest`, at which S(1) and S(2) are 0."""

    def cancels(n: int, t: int) -> bool:
        return n - t == sum(((s ^ s >> t) % (1 << n - t)).bit_count() for s in code)

    lengths = range(max(length + 1, longest - 3), longest + 1)
    return [n for n in lengths if cancels(n, 1) and (n < 4 or cancels(n, 2))]
