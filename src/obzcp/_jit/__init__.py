"""What the compiled kernels stand on: the target CPU, the disk cache, words and vectors.

Importing anything below this package loads Numba, so only kernels do.
"""
