"""The widest Type-II zone of a length. A product keeps the number of shifts outside the zone."""

from obzcp._catalogue import store
from obzcp._catalogue.best import best_known
from obzcp._constructions.golay import golay_lengths, golay_pair, is_golay_length, turyn_product
from obzcp._widest.recipe import Made, golay_words


def _outside(n: int) -> int:
    """N - Z for a seed: a catalogued pair, or one of odd length. Else more than any seed has."""
    entry = store.entries(type=2).get(n)
    return n // 2 if n % 2 else n - entry["zone"] if entry else n


def make(n: int) -> Made:
    if is_golay_length(n):
        return Made(golay_pair(n), n, golay_words(n))
    factors = [g for g in golay_lengths(n) if n % g == 0]
    g = min(factors, key=lambda g: _outside(n // g))
    if (m := n // g) % 2:
        pair = best_known(m, 2)
        assert pair is not None
        seed = Made(
            pair, m - _outside(m), f"the Z-optimal Type-II pair of length {m} from {pair.source}"
        )
    else:
        zone = m - _outside(m)
        words = f"the catalogue's pair of length {m} and Type-II zone {zone}"
        seed = Made(store.load(m, type=2, most=1)[0], zone, words)
    if g == 1:
        return seed
    longer = turyn_product(seed.pair, golay_pair(g), interleave=False)
    words = f"the Type-II product of [{seed.words}] and {golay_words(g)}"
    return Made(longer, n - _outside(m), words)
