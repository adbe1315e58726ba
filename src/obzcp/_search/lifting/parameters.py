"""The parameters x_1, x_2, ... that pick a candidate from a piece, and the job of each. x_0 is 1.

The first six number the bits of a word, and those to LANE_BITS the words of a vector: together they
number the lanes. Each batch chooses STEER lane by lane. TWIN tells a lane's two candidates apart.
The rest, to the piece's *top*, number the batches.
"""

from obzcp._jit.vectors import WORD_SHIFT

WORD_BITS = 6
LANE_BITS = WORD_BITS + WORD_SHIFT
STEER = LANE_BITS + 1
TWIN = STEER + 1
PARAMETERS = 16  # With x_0. A form has a bit for each, and is a uint16.
HIGH = WORD_BITS + 1  # The first parameter that is the same throughout a word.

MAX_COLUMNS = 32  # The unknowns of (3), and two right-hand sides.
