"""Finished searches that ship with the package, and the format of a catalogue folder."""
