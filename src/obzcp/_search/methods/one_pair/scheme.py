"""`order` says what the units are."""

import dataclasses

from obzcp._search.lifting.units import needs
from obzcp._search.methods.one_pair.order import order_for
from obzcp._search.questions import LONGEST_SIEVE, WideEnough, ZOptimal
from obzcp._search.scheme import KnownAnswer, Scheme

FIND = Scheme(
    name="find-1",
    package=__package__,
    method="lift",
    goal="one",
    answers=lambda q: type(q) is ZOptimal,
    scope=ZOptimal.subject,
    longest=LONGEST_SIEVE,
    limit="with --zone it goes to 127",
    needs=lambda q: needs(q.length, end_chips=2),
    units=lambda q: order_for(q.length, q.zone).units,
    position=lambda q, done: order_for(q.length, q.zone).position(done),
    rough_seconds=lambda q: 10 * 2 ** (q.length - 63),
    known=(KnownAnswer({"length": 53}, 14), KnownAnswer({"length": 39}, 2)),
    samples=({"length": 69},),
)

FIND_ZONE = dataclasses.replace(
    FIND,
    name="find-zone-1",
    answers=lambda q: type(q) is WideEnough,
    scope=WideEnough.subject,
    longest=127,
    limit="half a sequence must fit a machine word",
    needs=lambda q: needs(q.length, end_chips=0),  # It leaves out even ends if they do not fit.
    rough_seconds=lambda q: 2 ** (q.least_zone - 36),
    known=(
        KnownAnswer({"length": 45, "zone": 20}, 16),
        KnownAnswer({"length": 39, "zone": 19}, 4),
    ),
    samples=({"length": 121, "zone": 36},),
)
