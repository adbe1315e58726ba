"""The best pair of a length, or what to try where none is known."""

import itertools

from obzcp._catalogue.best import BestPair, best_known, checked_length, has_pair
from obzcp._errors import InputError, NoPairError
from obzcp._pair.zones import TYPE_NAMES, checked_type, width
from obzcp._search.task import Task
from obzcp._widest.widest import widest


def best(length: int, *, type: int = 1) -> BestPair:
    """The best known Z-optimal pair of Type I or II; a Golay pair if the length is even.

    Raises NoPairError, naming the nearest lengths that have one, if none is known.
    """
    n, type = checked_length(length), checked_type(type)
    pair = best_known(n, type)
    if pair is None:
        raise NoPairError(_none_known(n, type))
    return pair


def _none_known(n: int, type: int) -> str:
    below = next(filter(has_pair, range(n - 2, 0, -2)))
    above = next(filter(has_pair, itertools.count(n + 2, 2)))
    nearest = f"the nearest lengths with one are {below} and {above}"
    zone, flag = width(widest(n, type=type), type), " --type 2" * (type == 2)
    instead = f"`obzcp widest {n}{flag}` gives a {TYPE_NAMES[type]} zone of {zone}"
    if n % 2 == 0:
        odd = [str(m) for m in (n - 1, n + 1) if has_pair(m)]
        also = f", or of odd length {' and '.join(odd)}" if odd else ""
        return f"no Golay pair of length {n} is known: {nearest}{also}; {instead}"
    try:
        Task(n, goal="one")
        instead += f", and `obzcp find {n} --state {n}.db` looks for one of {n // 2 + 1}"
    except InputError:
        pass
    return f"no Z-optimal pair of length {n} is known here: {nearest}; {instead}"
