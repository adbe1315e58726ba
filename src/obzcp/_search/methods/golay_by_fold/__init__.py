"""Golay pairs and the widest Type-II zones, where N is 2 mod 4. docs/golay.md derives it.

`plan` prepares what all work units share. Each arrow is a file of compiled code:

    a --lines--> lines --forms--> 16 quadratic forms --sieve--> survivors --finish--> colourings

A *line* is an affine space of colourings that meet the periodic equations. Its points are words
of *variables*: the first few are *directions* of the line's own, and the others are the bits of a
prefix. The last of those is W_0, which is always 1, and brings in the line's origin.
"""
