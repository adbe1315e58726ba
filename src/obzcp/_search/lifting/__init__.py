"""The lifting search for odd Type I, on which three methods stand.

docs/algorithm.md derives it, numbers its equations and defines its words. `kernel` runs the four
stages, and `calls` calls it from Python. Each arrow is a stage's folder:

    c --candidates--> Piece --setup--> Forms --sieve--> survivors --finish--> pairs

Throughout, `half` is M = (N - 1) / 2, and bit i of the words c, w and z belongs to the chips at
distance i from the centre. Bit 0 of c says that the ends are even. Bits M, M + 1 of w are e_0, e_1.
"""
