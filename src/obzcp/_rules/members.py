"""The members of a pair's class, in which a rule's pattern is looked for."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules.forms import CLASS_FORMS, Form, pair_in_form

# These are enough for a pattern that only says where the two sequences agree.
UNSWAPPED_FORMS = tuple(form for form in CLASS_FORMS if not {"swap", "negate a"} & set(form))


def members(pair: Pair, forms: Sequence[Form]) -> Iterator[Pair]:
    return (pair_in_form(pair, form) for form in forms)


def section(pair: Pair, start: int, stop: int) -> Pair:
    return from_arrays(pair.a[start:stop], pair.b[start:stop])


def run_length(same: NDArray[np.bool_]) -> int:
    """Of the true values at the start."""
    return len(same) if same.all() else int(same.argmin())


def zone_to_explain(pair: Pair) -> int:
    """What a link or a chain must prove, to count as the pair's origin."""
    return max(2, pair.zone // 2 + 1)
