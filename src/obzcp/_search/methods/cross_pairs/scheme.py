"""`units` says what the units are."""

from obzcp._search.gf2.limits import SCALAR_ROWS
from obzcp._search.limits import BITS_IN_A_WORD
from obzcp._search.methods.cross_pairs import units
from obzcp._search.questions import CrossZone
from obzcp._search.scheme import KnownAnswer, Scheme

CROSS_PAIRS = Scheme(
    name="cross-1",
    package=__package__,
    method="lift",
    answers=lambda q: isinstance(q, CrossZone),
    scope=CrossZone.subject,
    longest=64,
    limit="a sequence must fit a machine word",
    needs=lambda q: {
        BITS_IN_A_WORD: q.length,
        SCALAR_ROWS: q.length // 2 + units.parity_bits(q.length),
    },
    units=lambda q: units.units(q.length, q.least_zone),
    unit_of=lambda q, code: units.unit_of(code, q.length, q.least_zone),
    rough_seconds=lambda q: 4e-10 * 3**q.length / 4.5 ** (q.zone or q.length / 2),
    known=(
        KnownAnswer({"length": 18, "cross": True}, 20),
        KnownAnswer({"length": 30, "cross": True, "zone": 12}, 36),
    ),
    samples=({"length": 38, "cross": True},),
    starts_from_a_built_pair=True,
)
