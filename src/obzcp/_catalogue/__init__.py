"""Finished searches that ship with the package, and the best pair of a length."""
