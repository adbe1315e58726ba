"""What the compiled kernels stand on: the target CPU, the disk cache, words, vectors and views.

`compiler`, `generating`, `vectors`, `views` and `words` import Numba, so only kernels import them.
"""
