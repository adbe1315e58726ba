"""The filter on admissible weights."""

import numpy as np
from numpy.typing import NDArray


def admissible_weights(length: int, bound: int) -> NDArray[np.bool_]:
    """At [g0, g1]: can a Z-optimal pair with these weights keep every |S(t)| within `bound`?

    (g0 - g1)^2 + (N - g0 - g1)^2 is N plus the sum of S(t) over t >= 1, so the filter must widen
    with the bound. A limit of 2N - 1 would be right for optimal pairs only.
    """
    g0, g1 = np.ogrid[: length + 1, : length + 1]
    out_of_zone_sum = (g0 - g1) ** 2 + (length - g0 - g1) ** 2 - length
    most = sum(min(bound, 2 * (length - t)) for t in range(length // 2 + 1, length))
    admissible: NDArray[np.bool_] = abs(out_of_zone_sum) <= most
    return admissible
