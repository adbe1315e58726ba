"""Matrix products over GF(2), in which every entry is a vector of bits.

Loads would be the limit, so a block of sums stays in registers.
"""

from obzcp._jit.generating import Code, Memory, Value, generated
from obzcp._search.lifting.tuning import PRODUCT_HEIGHT

_WIDTH = 4


@generated()
def multiply(
    code: Code, out: Memory, left: Memory, right: Memory, height: Value, width: Value, terms: Value
) -> None:
    """Set out[j, i] to the sum over s of left[i, s] right[s, j]. The height is rounded up."""
    for j in code.range(0, width, _WIDTH):
        for count in code.cases((width - j).at_most(_WIDTH), range(1, _WIDTH + 1)):
            for i in code.range(0, height, PRODUCT_HEIGHT):
                cells = [(p, q) for p in range(PRODUCT_HEIGHT) for q in range(count)]
                sums = code.registers(dict.fromkeys(cells, code.zero))
                for s in code.range(0, terms):
                    x = [left[i + p, s] for p in range(PRODUCT_HEIGHT)]
                    y = [right[s, j + q] for q in range(count)]
                    for p, q in cells:
                        sums[p, q] ^= y[q] & x[p]
                for p, q in cells:
                    out[j + q, i + p] = sums[p, q]
