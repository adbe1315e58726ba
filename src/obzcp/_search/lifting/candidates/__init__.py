"""Stage 1: the candidates, which are the solutions of (2).

In: a vector of c, and the kind of ends. `equations` writes (2), and `solving` gives each c's space.
Out: `cutting` divides a space into pieces, which hold each of its candidates once.
Speed: short scalar loops in `cutting`. A space has thousands of candidates, so they matter little.
"""
