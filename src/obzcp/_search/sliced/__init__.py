"""Bit-sliced work over GF(2) that the kernels share.

A *slice* is a vector that holds the same bit of LANES separate problems. Problems wait as words in
a `queue` until there are enough to fill the lanes, so each stage of a search runs on full vectors
however few the stage before lets through.
"""
