"""Every rule. One that is listed here can be built from `steps`."""

from obzcp._rules.bordered import Bordered
from obzcp._rules.chain import Chain
from obzcp._rules.edits import Deletion, Insertion
from obzcp._rules.given import Given
from obzcp._rules.golay import Golay
from obzcp._rules.insert import InsertLink
from obzcp._rules.joined import Joined
from obzcp._rules.link import Link
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe
from obzcp._rules.retouched import Cut, Extended, Flipped
from obzcp._rules.seeded import SeededLink
from obzcp._rules.staggered import Staggered

# `widest` plans its chains from these, and `explain` looks for them in a chain.
SEEDED_LINKS: tuple[type[SeededLink], ...] = (Link, InsertLink)

RULES: tuple[type[Recipe], ...] = (
    Given, Golay, Insertion, Deletion, Staggered, Joined, Product, Padded, Bordered, Chain,
    *SEEDED_LINKS, Cut, Extended, Flipped,
)  # fmt: skip
