"""What the two searches for Golay pairs share. docs/golay.md derives them and defines the words.

The length is N = 2L, and levels are numbered 0..L-1 from the ends. A colouring is the left halves
of the polynomials W and U, as two integers whose bit p belongs to level p.
"""
