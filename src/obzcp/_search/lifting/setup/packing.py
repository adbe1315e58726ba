"""From the planes of a group to the forms of each piece, in the rows that `twins` mixes.

A plane has a word for each row, and bit p of that word belongs to piece p. The sieve wants it the
other way round: one piece at a time, with all the coefficients of an entry in one short. So the
work here is a transposition of bits, and these are its units. WORDS is the number of words in a
vector.

A *square* is 64 vectors, which `to_words` transposes as WORDS matrices of 64 by 64 bits: bit p of
word r of vector k becomes bit k of word r of vector p. So vector p is then piece p's, and word r is
row r's.

A *tile* is 4 WORDS rows, which is four vectors of them. A form has only 16 bits, so one square
takes the 16 planes of each of those four vectors. Word r of piece p then holds four forms, of the
rows r, r + WORDS, r + 2 WORDS and r + 3 WORDS, and `quarters` puts them in the order of their rows.
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, equal, nonzero, quarters, store
from obzcp._jit.views import SHORT, VECTOR, WORD, Subview, View, array, flat
from obzcp._jit.words import highest_bit, keep_rolled, lowest_bit, without_lowest_bit
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.gf2.transpose import to_words
from obzcp._search.lifting.parameters import HIGH, MAX_COLUMNS, PARAMETERS
from obzcp._search.lifting.setup.group import PIECES, Group, Slices, slice_bits
from obzcp._search.lifting.setup.planes import Planes, build
from obzcp._search.lifting.setup.products import multiply
from obzcp._search.lifting.setup.twins import Mix, separate

_TILE, _TILE_SHIFT = 4 * WORDS, WORD_SHIFT + 2
_TILES = MAX_ROWS // _TILE
_SQUARE = array(VECTOR, PIECES + 1)  # Odd, so that a piece's vectors spread over the cache.


class Forms(View):
    """The system of one piece. In a *form*, bit k is the coefficient of x_k.

    The twins share the first rows. The last is that of shift M, which has no unknowns. A row's
    right-hand side is its word in `low_sides`, repeated, plus x_k sides[k] for each k from HIGH on.
    """

    rows = shared = unknowns = top = WORD
    columns = array(SHORT, MAX_COLUMNS, MAX_ROWS)
    sides = array(SHORT, PARAMETERS, MAX_ROWS)  # sides[k] has only parameters below k.
    low_sides = array(WORD, MAX_ROWS)
    flips = array(WORD, MAX_ROWS)  # The row of D: nearly always one unknown, if it is not shared.


class Packed(View):
    columns = array(_SQUARE, MAX_COLUMNS, _TILES)
    sides = array(_SQUARE, range(HIGH, PARAMETERS), _TILES)
    low_sides = flips = array(_SQUARE, MAX_ROWS // WORDS)  # 64 bits to a row, so no tiles.


class _Tile(View):
    planes = array(VECTOR, 4, PARAMETERS)


class _Work(View):
    sources = array(VECTOR, _TILES, MAX_ROWS, 4)  # For each old row, the new rows that contain it.
    low_sides = array(_Tile, HIGH)


@compiled
def _mix(half: int, vectors: int, sources: Subview, old: Subview, count: int, tile: _Tile) -> None:
    """For `count` planes: each new row of the tile is the sum of the old rows that it contains."""
    multiply(tile.planes, old, sources, count, vectors, half)


@inlined
def _tabulate(terms: Subview, v: int, square: Subview) -> None:
    """From the coefficients of a quadratic in the first six parameters to its 64 values.

    Bit k of a lane's number is x_(k+1). A lane with one bit adds a linear term to lane 0. Any other
    follows from three lanes before it, without its lowest bit, its highest, or both, and from the
    coefficient of those two bits' product.
    """
    square[0] = terms[0].planes[v, 0]
    for lane in range(1, 64):
        keep_rolled()
        rest, high = without_lowest_bit(lane), highest_bit(lane)
        total = square[rest] ^ terms[high + 1].planes[v, lowest_bit(lane) + 1 if rest else 0]
        if rest:
            total ^= square[lane ^ 1 << high] ^ square[rest ^ 1 << high]
        square[lane] = total


@compiled
def set_up(half: int, staggered: bool, group: Group, packed: Packed) -> None:
    slices, planes, mix, work = Slices(), Planes(), Mix(), _Work()
    top, unknowns, last = group.top, (half - 1) // 2, half - 1
    slice_bits(group, half + 2, slices)
    build(half, staggered, top, slices, planes)
    separate(half, unknowns, planes, mix)
    for r in range(half):
        # The mix has the rows where twins differ first, then the shared ones, then that of shift M.
        # The sieve wants the first two kinds the other way round.
        new = last - unknowns + r if r < unknowns else r - unknowns if r < last else last
        for s in range(half):
            keep_rolled()
            # By tile, old row, and place within the tile.
            flat(work.sources[new >> _TILE_SHIFT, s])[new & _TILE - 1] = mix.rows[r].sources[s]
        if r < unknowns:
            for j in range(unknowns):
                keep_rolled()
                # Vector j of a square is column j of D, and its word is row r.
                packed.flips[r >> WORD_SHIFT, j, r & WORDS - 1] = mix.rows[r].d[j]
    for row in range(0, unknowns, WORDS):
        to_words(flat(packed.flips[row >> WORD_SHIFT]), unknowns)

    for tile in range(half + _TILE - 1 >> _TILE_SHIFT):  # Rounded up.
        # The last tile may need fewer than four vectors.
        vectors, sources = min(4, half - tile * _TILE + WORDS - 1 >> WORD_SHIFT), work.sources[tile]
        for j in range(unknowns):
            square = packed.columns[j, tile]
            _mix(half, vectors, sources, planes.columns[j], top + 1, _Tile(square))
            to_words(flat(square), vectors * PARAMETERS)
        for k in range(HIGH, top + 1):  # The form that x_k multiplies, which has k planes.
            _mix(half, vectors, sources, planes.sides[k], k, _Tile(packed.sides[k, tile]))
            to_words(flat(packed.sides[k, tile]), vectors * PARAMETERS)
        for k in range(HIGH):  # The terms in x_1..x_6 alone become a table of 64 values.
            _mix(half, vectors, sources, planes.sides[k], max(k, 1), work.low_sides[k])
        for v in range(vectors):
            _tabulate(work.low_sides, v, packed.low_sides[4 * tile + v])
            to_words(flat(packed.low_sides[4 * tile + v]), 64)


@compiled
def _swap(columns: Subview, start: int, stop: int, row: int, other: int) -> None:
    for j in range(start, stop):
        keep_rolled()
        columns[j, row], columns[j, other] = columns[j, other], columns[j, row]


@inlined
def unpack(half: int, top: int, packed: Packed, piece: int, forms: Forms) -> None:
    """Copy one piece's vector out of each square."""
    unknowns = (half - 1) // 2  # After (1) and alternation.
    for row in range(0, half, _TILE):
        tile = row >> _TILE_SHIFT
        for j in range(unknowns):
            keep_rolled()
            store(forms.columns[j], row, quarters(packed.columns[j, tile, piece]))
        for k in range(HIGH, top + 1):
            keep_rolled()
            # Only k planes were filled, so the bits from k on are cleared.
            store(forms.sides[k], row, quarters(packed.sides[k, tile, piece]) & (1 << k) - 1)
    for row in range(0, half, WORDS):
        keep_rolled()
        store(forms.low_sides, row, packed.low_sides[row >> WORD_SHIFT, piece])
    # The rows from `first` on are those where twins differ. `alike` marks any that turn out not to.
    first = shared = half - 1 - unknowns
    flips, low_sides, alike, every = forms.flips, forms.low_sides, 0, (1 << unknowns) - 1
    for r in range(0, unknowns, WORDS):
        keep_rolled()
        own = packed.flips[r >> WORD_SHIFT, piece] & every
        store(flips, first + r, own)
        alike |= nonzero(equal(own, 0)) << r & every
    while alike:  # D has less than full rank, which is rare for all but special c.
        row, alike = first + lowest_bit(alike), without_lowest_bit(alike)
        _swap(forms.columns, 0, unknowns, row, shared)
        _swap(forms.sides, HIGH, top + 1, row, shared)
        low_sides[row], low_sides[shared] = low_sides[shared], low_sides[row]
        flips[row] = flips[shared]
        shared += 1
    forms.rows, forms.shared, forms.unknowns, forms.top = half, shared, unknowns, top
