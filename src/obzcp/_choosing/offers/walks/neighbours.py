"""At a short even length, the quietest pairs that are one chip from an optimal pair.

There are few enough to try them all, and a walk would seldom meet the best.
"""

import functools
import itertools

import numpy as np

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._pair.correlation import quick_sums_of
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, TYPE_II
from obzcp._rules.forms import Form, in_forms
from obzcp._rules.recipe import Recipe
from obzcp._rules.retouched import Cut, Extended

_REVERSALS: tuple[Form, ...] = ((), ("reverse a",), ("reverse b",), ("reverse a", "reverse b"))


@functools.lru_cache(maxsize=64)
def neighbours(n: int, known: Known) -> list[Recipe]:
    """For each change at the back and each reversal, those of lowest peak and of least energy."""
    found: list[Recipe] = []
    for length in (n + 1, n - 1) if n % 2 == 0 else ():
        stored = (known.classes(length, k, budgets.NEIGHBOUR_CLASSES) for k in (TYPE_I, TYPE_II))
        if not (seeds := [seed for seed in itertools.chain(*stored) if seed.pair.peak == 2]):
            continue
        plain = np.array([np.asarray(seed.pair) for seed in seeds])
        added = [Pair([x], [y]) for x, y in itertools.product((1, -1), repeat=2)]
        for form, last in itertools.product(_REVERSALS, added if length < n else [None]):
            chips = in_forms(plain, [form], np.zeros(len(seeds), int))
            chips = np.insert(chips, length, np.ravel(last), axis=2) if last else chips[..., :n]
            sums = quick_sums_of(chips)[:, 1:]
            peaks, energies = np.abs(sums).max(axis=1), (sums * sums).sum(axis=1)
            for best in (np.lexsort((energies, peaks))[0], energies.argmin()):
                seed = seeds[best].in_form(form)
                found.append(Extended(seed, after=last) if last else Cut(seed, back=1))
    return found
