"""Golay pairs, where 4 divides N. docs/golay.md derives it.

W and U share out the factors of J. `shares` lists the shares that W can have, and `spaces` gives
the W and U of each. For a *point*, which is one W and perhaps some coordinates of U, `kernel`
solves for the rest of U, and keeps the colourings whose signs may be solvable.
"""
