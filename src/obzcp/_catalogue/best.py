"""Stored pickles of `best` look for this name here."""

from obzcp._choosing.best import BestPair

__all__ = ["BestPair"]
