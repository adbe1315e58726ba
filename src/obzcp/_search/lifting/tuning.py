"""Constants that trade one cost of the lifting kernel against another. None changes a result."""

from obzcp._jit.target import REGISTERS

# A pass clears P = PASS_PIVOTS columns and carries the others in strips of W = STRIP, in P (W + 2)
# registers and some to work in. More pivots mean fewer stores, but narrower strips.
PASS_PIVOTS, STRIP = (3, 8) if REGISTERS == 32 else (2, 4)

# The last pass clears up to this many columns, and carries two; at least PASS_PIVOTS - 1. It alone
# loses no equation, so a wider one lets fewer unsolvable systems through. That repays
# even the spills that it costs with 16 registers.
LAST_PIVOTS = 5
# With no more rows than unknowns, as for odd M, a lost equation costs more.
LAST_PIVOTS_IF_SQUARE = 6 if REGISTERS == 32 else 5

# A piece of more than 2^UNCUT_BITS batches is halved if its axes do not suit the equation at shift
# M. Each half needs a set-up of its own, which costs about as much as a batch.
UNCUT_BITS = 1

PRODUCT_HEIGHT = 4 if REGISTERS == 32 else 2  # A matrix product keeps 4 times as many sums.
