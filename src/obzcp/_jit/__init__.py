"""What the compiled kernels stand on: the target CPU, the disk cache, words and vectors.

All but `loading` and `cache` import Numba, so only kernels import them.
"""
