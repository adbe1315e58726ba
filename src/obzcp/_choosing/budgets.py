"""Every limit on effort. More of any gives lower sidelobes or a luckier zone, and takes longer.

The choices are seeded, so a change here changes pairs. A limit in chips is for all the pairs of one
step together, and so binds only at long lengths.
"""

# Pairs that rules give outright.
RULED_CHIPS = 1 << 20  # Of padded pairs, products and doubled pairs.
JOINED_CHIPS, JOINED_CLASSES = 1 << 23, 64  # Of Type-II pairs, and of the classes of their halves.
LONGEST_EXHAUSTED = 14  # To this length all pairs are tried. Each further chip costs 4 times more.

# Lucky chains.
MOST_LUCK = 8  # A pair is seldom wider than it is proved to be by more than this.
LAYOUT_CHIPS, MOST_ALONE = 1 << 18, 8  # Of all the layouts, and the most that have only one link.
JOINT_TRIALS, JOINT_REACH = 16384, 16  # To a layout, and the shifts to look at past its zone.
VARIANTS, VARIANT_CHIPS = 32, 1 << 21  # Of each link, and of those of one layout.
SHORT, VARIANTS_IF_SHORT = 768, 64  # A short pair gets more, as it is the seed of many others.
FEW_VARIANTS = 8  # Where there are many links, and so choices enough, or no luck is to be had.
LUCKY_OFFERS, LUCKY_CHIPS = 16, 1 << 14  # Of the chains that are as wide, for the lowest peak.

# Quiet chains.
STORED_EFFORT = 4  # A front that the catalogue keeps is searched so many times harder.
HASTY_EFFORT = 0.4  # For the chains that `widest` waits for, and `lowest` with no zone.
LONGEST_POLISHED = 1 << 17  # Past this, `widest` waits for no quiet chain.
ZONES, ZONE_CHIPS = 20, 1 << 19  # The zones to search at one length.
QUIET_LAYOUTS, LONG_LINKS, SPLITS = 16, 6, 24  # To a zone; and ways to share the rest between two.
ANY_SEEDS, SEED_CHIPS = 400, 1 << 21  # The longest seeds of a long link are all tried.
LONE_VARIANTS, LONE_CHIPS = 64, 1 << 18  # Of a link that may be wider than it is proved to be.
QUIET_VARIANTS, QUIET_VARIANT_CHIPS = 16, 1 << 17  # Of each place in a layout.
TRIALS, TRIAL_CHIPS = 256, 1 << 19  # To a round.
LAYOUT_SHARES = {"peak": (1, 2, 4, 8), "psc": (1, 8)}  # A round keeps one in so many layouts.

# Walks.
LONGEST_SEED, CLASSES, SEEDS = 72, 256, 64  # Of a base: to read of each census, and to keep.
NEIGHBOUR_CLASSES = 4096  # To read of each census.
STARTS, START_CHIPS = 64, 1 << 18
STARTS_IF_SHORT = 256  # Where the catalogue has many classes to try, and each is quick.
STARTS_FOR_PSC = 256  # The PSC depends more on the form of the base than on the walk.
START_SHARES, WORK = (1, 4, 16), 1 << 24  # A round keeps one in so many; and its vector passes.
WALKED_ZONES = {"peak": (2, 3, 4, 5, 6, 7, 8), "psc": (3, 5, 8)}  # Wider ones are seldom met.
