"""What the compiled kernels stand on: the target CPU, the disk cache, words and vectors.

`compiler`, `vectors` and `words` import Numba, so only kernels import them.
"""
