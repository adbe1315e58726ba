"""The largest systems that fit the buffers. Kernels check no bounds: schemes state their needs."""

from obzcp._search.limits import Limit

# An equation or a solution is a word, whose bit 0 is the constant.
UNKNOWNS_IN_A_WORD = Limit("unknowns in a word", 63)
SCALAR_ROWS = Limit("equations in a scalar system", 64)

# Those of `elimination`, which needs no words.
SLICED_UNKNOWNS = Limit("unknowns in a bit-sliced system", 98)
SLICED_ROWS = Limit("equations in a bit-sliced system", 112)
