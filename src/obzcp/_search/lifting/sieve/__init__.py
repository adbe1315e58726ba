"""Stage 3: discard candidates for which (3) is shown to have no solution.

In: the Forms of a piece. `batches` gives their values in every lane, and `steering` picks the lanes
that pass the row for shift M. `elimination` then works on the rows that twins share, and
`substitution` on the rest.
Out: `survivors` queues all that were not discarded. Every solvable candidate is among them.
Speed: vector logic in `elimination` and `substitution`, which is most of the whole search.
"""
