"""Stored pickles of measured pairs look for this name here."""

from obzcp._pair.metrics import Metrics

__all__ = ["Metrics"]
