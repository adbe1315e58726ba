"""Stage 4: solve (1) and (3) in full, and compute S exactly for every solution z.

In: a Queue of survivors. Out: c, w and z of each Z-optimal pair, in the report.
Speed: elimination. `scalar` takes one survivor at a time, and is quick to compile. `sliced` does
the same on vectors, several times as fast. That pays in a long search, above all for odd M, and for
the c that `find` prefers, which leave far more survivors than others.
"""
