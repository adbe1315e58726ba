"""Pickles name a class by its module. New ones name `obzcp`, and old ones are led to the class."""

import sys
from collections.abc import Iterable
from types import ModuleType

from obzcp._choosing.results import BestPair, WidestPair
from obzcp._pair.metrics import Metrics
from obzcp._pair.pair import Pair

# Each module that a stored pickle may name, and no longer defines the class. Before version 1.3 a
# pickle named the module that defined it then: if a public class moves, its old module goes here.
_OLD_PLACES: dict[str, list[type]] = {
    "obzcp._metrics": [Metrics],
    "obzcp._pair": [Pair],
    "obzcp._catalogue.best": [BestPair],
    "obzcp._widest": [],
    "obzcp._widest.widest": [WidestPair],
    "obzcp._choosing.best": [BestPair],
    "obzcp._choosing.widest": [WidestPair],
}


def set_up(public: Iterable[object]) -> None:
    for thing in public:
        if isinstance(thing, type):
            thing.__module__ = "obzcp"
    for name, classes in _OLD_PLACES.items():
        module = sys.modules.setdefault(name, ModuleType(name))
        vars(module).update({each.__name__: each for each in classes})
