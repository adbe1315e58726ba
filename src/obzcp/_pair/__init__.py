"""The mathematics of a pair: its notation, its correlations and its figures of merit."""

from obzcp._pair.pair import Pair

__all__ = ["Pair"]  # Stored pickles look for it here.
