"""Golay pairs of length 2^a 10^b 26^c, as products of three short ones."""

import functools
from dataclasses import dataclass

import numpy as np

from obzcp._errors import InputError, whole_number
from obzcp._pair.pair import Pair
from obzcp._remembering import remembered
from obzcp._rules.given import Given, given
from obzcp._rules.product import TURYNS_PRODUCT, Product
from obzcp._rules.recipe import Recipe, golay_words
from obzcp._rules.shape import Shape
from obzcp._rules.sources import Credit

GOLAY_FACTORS = (26, 10, 2)
_SHORTEST = {
    26: Pair.from_hex("26AD18", "2682E7", 26),
    10: Pair.from_hex("AC", "83", 10),
    2: Pair.from_hex("0", "1", 2),
}


@dataclass(frozen=True)
class Golay(Recipe):
    rule = "golay"
    size: int

    @property
    def length(self) -> int:
        return self.size

    def _check(self) -> None:
        if not is_golay_length(self.size):
            raise InputError(
                f"no Golay pair of length {self.size} is known: it is not 2^a 10^b 26^c"
            )

    def _proved(self) -> Shape:
        """It starts with the blocks of its last factor's head, and has as long a tail."""
        head = 0
        if factors := _factors(self.size):
            last = _SHORTEST[factors[-1]]
            head = int(np.argmax(last.a != last.b)) * (self.size // last.length)
        return Shape(self.size, self.size, self.size, head, head)

    def _built(self) -> Pair:
        return _product_of(_factors(self.size))

    @property
    def words(self) -> str:
        return golay_words(self.size)

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (TURYNS_PRODUCT,)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """Most Golay pairs are not the one that this rule builds, so the pair stands for itself."""
        return Given(pair, golay_words(pair.length)) if pair.kind == "golay" else None


@functools.lru_cache(maxsize=4096)
def _factors(length: int) -> tuple[int, ...] | None:
    factors = []
    for factor in GOLAY_FACTORS:
        while length > 0 and length % factor == 0:
            factors.append(factor)
            length //= factor
    return tuple(factors) if length == 1 else None


@functools.lru_cache(maxsize=64)
def _product_of(factors: tuple[int, ...]) -> Pair:
    if not factors:
        return Pair([1], [1])
    return Product(given(_SHORTEST[factors[-1]]), given(_product_of(factors[:-1]))).pair


@functools.lru_cache(maxsize=256)
def golay_lengths(longest: int) -> tuple[int, ...]:
    lengths = [1] if longest > 0 else []
    for factor in GOLAY_FACTORS:
        for n in lengths:  # The list grows as it is read, and so gets every power.
            if n * factor <= longest:
                lengths.append(n * factor)
    return tuple(sorted(lengths))


@remembered(lambda length: length, most=1 << 23)
def headed_golay(length: int) -> Recipe:
    """The Golay pair of this length that starts with the most equal chips."""
    options: list[Recipe] = [Golay(length)]
    if length % 26 == 0 and is_golay_length(length // 26):
        options.append(Product(Golay(26), Golay(length // 26)))
    return max(options, key=lambda recipe: recipe.shape.head)


@functools.lru_cache(maxsize=64)
def headed_golays(longest: int) -> Shape:
    """The shapes of all of them up to a length, as arrays."""
    return Shape(*np.array([headed_golay(g).shape for g in golay_lengths(longest)]).T)


def is_golay_length(length: int) -> bool:
    """Whether the length is 2^a 10^b 26^c."""
    return _factors(whole_number(length, "the length")) is not None


def golay_pair(length: int) -> Pair:
    """A Golay pair of length 2^a 10^b 26^c, by Turyn's product.

    >>> golay_pair(520).kind
    'golay'
    """
    return Golay(whole_number(length, "the length")).checked().pair
