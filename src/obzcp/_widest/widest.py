"""Stored pickles of `widest` look for this name here."""

from obzcp._choosing.widest import WidestPair

__all__ = ["WidestPair"]
