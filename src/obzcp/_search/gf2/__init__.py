"""Linear algebra over GF(2). `limits` has the sizes that each part allows.

`scalar` solves one system at a time, and the rest is bit-sliced. A *slice* is a vector that holds
the same bit of LANES separate problems. Problems wait as words in a `queue` until there are enough
to fill the lanes, so each stage of a search runs on full vectors however few the stage before lets
through.
"""
