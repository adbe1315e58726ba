"""A flag that stops running kernels: signals do not reach compiled code."""

import numpy as np


class Halt:
    """What a search returns after `set` has holes, and must be thrown away."""

    def __init__(self) -> None:
        self.word = np.zeros(1, np.int64)

    def set(self) -> None:
        self.word[0] = 1

    def is_set(self) -> bool:
        return bool(self.word[0])
