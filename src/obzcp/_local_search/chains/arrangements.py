"""The choices for each part of a chain, held as arrays so that thousands can be judged at once."""

import functools
import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.correlation import quick_sums_of
from obzcp._rules.blocks import Chips
from obzcp._rules.chain import Chain
from obzcp._rules.forms import Form, excerpts, in_forms
from obzcp._rules.recipe import Recipe

Numbers = NDArray[np.int64]


def _packed(options: Chips) -> Numbers:
    """From chips by option, sequence and place, to the words that the sieve takes for each."""
    count, _, length = options.shape
    bits = np.zeros((count, 32 * (2 + -(-length // 32))), "<u2")  # A byte for a, and one for b.
    bits[:, 32 : 32 + length] = (options[:, 0] < 0) | (options[:, 1] < 0) * np.uint16(256)
    return np.packbits(bits.view(np.uint8), axis=1, bitorder="little").view("<i8")


def _frames(chip: bool, ends: Chips | None, gap: int) -> Numbers:
    """What goes around the links, packed. Whole words of the gap go in last, which is quicker."""
    count, front = (1, int(chip)) if ends is None else (len(ends), ends.shape[-1])
    words = max(0, gap // 32 - 1)
    packed = _packed(Chain.laid_out([np.zeros((count, 2, gap - 32 * words), np.int8)], chip, ends))
    before, after = np.split(packed, [1 + -(-front // 32)], axis=1)
    return np.hstack([before, np.zeros((count, words), np.int64), after])


def _ranks(pairs: Chips, zone: int, by_peak: bool) -> list[tuple[float, ...]]:
    """What each lacks of the zone, and then its peak and its energy, in the order asked for."""
    sums = quick_sums_of(pairs)[:, 1:]
    lacking = np.maximum(0, zone - 1 - (sums != 0).argmax(axis=1))
    peaks, energies = np.abs(sums).max(1), np.einsum("ct,ct->c", sums, sums, dtype=float)
    keys = (lacking, peaks, energies) if by_peak else (lacking, energies, peaks)
    return list(map(tuple, np.transpose(keys).tolist()))


class Pool:
    """Each of some recipes of one length, in each of some forms. A *choice* numbers them."""

    def __init__(self, recipes: Sequence[Recipe], forms: Sequence[Form]) -> None:
        self._recipes, self._forms = recipes, forms
        self._chips = np.array([np.asarray(recipe.plain_pair) for recipe in recipes])
        self._sums: dict[int, NDArray[np.int32]] = {}
        self.size, self.length = len(recipes) * len(forms), recipes[0].length

    def recipe(self, choice: int) -> Recipe:
        form, recipe = divmod(choice, len(self._recipes))
        return self._recipes[recipe].in_form(self._forms[form])

    def chips(self, choices: Numbers) -> Chips:
        """By choice, sequence and place."""
        forms, recipes = np.divmod(choices, len(self._recipes))
        return in_forms(self._chips[recipes], self._forms, forms)

    @functools.cached_property
    def bits(self) -> Numbers:
        """Every choice, for the sieve."""
        return _packed(self.chips(np.arange(self.size)))

    def excerpts(self, places: Numbers) -> Chips:
        """Just these places, of every choice."""
        return excerpts(self._chips, self._forms, places)

    def sums(self, t: int) -> NDArray[np.int32]:
        """S(t) of every choice."""
        if t not in self._sums:
            own = (self._chips[..., t:] * self._chips[..., :-t]).sum((1, 2), np.int32)
            signs = [(-1) ** t if "alternate" in form else 1 for form in self._forms]
            self._sums[t] = np.outer(signs, own).ravel().astype(np.int32)
        return self._sums[t]


class Arrangement(NamedTuple):
    """A chain whose parts are yet to be chosen."""

    links: Sequence[Pool]
    chip: bool
    ends: Pool | None

    @property
    def pools(self) -> list[Pool]:
        return [*self.links, self.ends] if self.ends else [*self.links]

    def chain(self, choices: Sequence[int]) -> Recipe:
        """There is a choice for each of `pools`."""
        links = tuple(map(Pool.recipe, self.links, choices))
        if len(self.pools) == 1 and not self.chip:
            return links[0]
        return Chain(links, self.chip, self.ends.recipe(choices[-1]) if self.ends else None)

    def chips(self, trials: Numbers) -> Chips:
        """What `chain` would build for each row of choices."""
        parts = list(map(Pool.chips, self.pools, trials.T))
        return Chain.laid_out(parts[: len(self.links)], self.chip, parts[-1] if self.ends else None)

    def sifted(self, work: int) -> Recipe:
        """The chain of lowest peak that the sieve meets. The links must be wide enough."""
        from obzcp._local_search.chains import sieve  # Slow to load.

        ends = self.ends.chips(np.arange(self.ends.size)) if self.ends else None
        lengths = [pool.length for pool in self.links]
        front, back = (self.ends.length,) * 2 if self.ends else (int(self.chip), 0)
        places = itertools.accumulate(lengths, initial=front)
        parts = [*zip(places, (pool.bits for pool in self.links), strict=False)]
        parts.append((0, _frames(self.chip, ends, sum(lengths))))
        return self.chain(sieve.sifted(front + sum(lengths) + back, parts, work))

    def transformed(self, trials: Numbers, zone: int, by_peak: bool) -> Recipe:
        """The best by peak or by energy of those nearest to the zone, with S from transforms.

        The first half of the trials are taken whole. Each of the others changes one part of the
        best of those.
        """
        ranks: dict[tuple[int, ...], tuple[float, ...]] = {}  # The same trial may come again.

        def best_of(choices: Numbers) -> tuple[int, ...]:
            rows = list(dict.fromkeys(map(tuple, choices.tolist())))
            if len(rows) == 1:
                return rows[0]
            if new := [row for row in rows if row not in ranks]:
                pairs = self.chips(np.array(new))
                ranks.update(zip(new, _ranks(pairs, zone, by_peak), strict=True))
            return min(rows, key=ranks.__getitem__)

        count, parts = trials.shape
        half = (count + 1) // 2
        changes = np.arange(half, count)[:, None] % parts == np.arange(parts)
        best = best_of(trials[:half])
        return self.chain(best_of(np.vstack([best, np.where(changes, trials[half:], best)])))
