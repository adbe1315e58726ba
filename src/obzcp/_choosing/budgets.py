"""Every limit on effort. More of any gives lower sidelobes or a luckier zone, and takes longer.

The choices are seeded, so a change here changes pairs. A limit in chips is for all the pairs of one
step together, and so binds only at long lengths.
"""

from typing import NamedTuple

from obzcp._catalogue import fronts

# Pairs that rules give outright.
RULED_CHIPS = 1 << 20  # Of padded pairs, products, doubled pairs and ready links.
JOINED_CHIPS, JOINED_CLASSES = 1 << 23, 64  # Of Type-II pairs, and of the classes of their halves.
LONGEST_EXHAUSTED = 14  # To this length all pairs are tried. Each further chip costs 4 times more.

# Lucky chains.
MOST_LUCK = 8  # A pair is seldom wider than it is proved to be by more than this.
LAYOUT_CHIPS, MOST_ALONE = 1 << 18, 8  # Of all the layouts, and the most that have only one link.
JOINT_TRIALS, JOINT_REACH = 16384, 16  # To a layout, and the shifts to look at past its zone.
VARIANTS, VARIANT_CHIPS = 32, 1 << 21  # Of each link, and of those of one layout.
END_CLASSES = 4  # Of the Golay pair for the ends.
SHORT, VARIANTS_IF_SHORT = 768, 64  # A short pair gets more, as it is the seed of many others.
FEW_VARIANTS = 8  # Where there are many links, and so choices enough, or no luck is to be had.
LUCKY_OFFERS, LUCKY_CHIPS = 16, 1 << 14  # Of the chains that are as wide, for the lowest peak.

# Quiet chains. `effort` has the rest.
LONGEST_POLISHED = 1 << 17  # Past this there is no sieve, few long links, and none for `widest`.
SPLITS = 48  # Of the ways to make up what a long link leaves.
QUIET_SHARE = {"peak": 2, "psc": 8}  # Of the variants of one link, one in so many is tried.
LONGEST_STEP = 3  # The next zone to search is at most so many times the last.
NEAR = {"peak": 1.5, "psc": 1.15}  # A long link must promise this near to the best.

# Walks.
LONGEST_SEED, CLASSES, SEEDS = 72, 256, 64  # Of a base: to read of each census, and to keep.
NEIGHBOUR_CLASSES = 4096  # To read of each census.
STARTS, START_CHIPS = 64, 1 << 18
STARTS_IF_SHORT = 256  # Where the catalogue has many classes to try, and each is quick.
STARTS_FOR_PSC = 256  # The PSC depends more on the form of the base than on the walk.
START_SHARES, WORK = (1, 4, 16), 1 << 24  # A round keeps one in so many; and its vector passes.


class Effort(NamedTuple):
    rounds: tuple[tuple[int, int], ...]  # Of quiet chains: the layouts, and the variants of a link.
    lone: tuple[int, int]  # Likewise, of links that may be wider than they are proved to be.
    seeds: int  # So many of the longest are all tried for a long link.
    kinds: int  # Of short link, to choose from at one place.
    trials: int  # To a round, by transform.
    sieve_work: int  # To a round, for the peak. With 0 the sieve is not loaded, which saves time.
    zones: dict[str, int]  # The most at which to look for chains, for each figure.
    walked_zones: dict[str, tuple[int, ...]]  # A walk seldom meets a wider one than 8.


def effort(n: int, *, hasty: bool = False) -> Effort:
    """Nobody waits for a front that the catalogue keeps, so that gets the most."""
    if n <= fronts.LONGEST:
        rounds, trials = ((36, 8), (9, 32), (3, 64)), min(512, (1 << 20) // n)
        zones, walked = {"peak": 200, "psc": 60}, {"peak": tuple(range(2, 9)), "psc": (3, 5, 8)}
        return Effort(rounds, (24, 128), (1 << 22) // n, 16, trials, 3 << 25, zones, walked)
    room = (1 << 18) // n  # How many pairs of this length can be handled in a moment.
    fewer = ((2 + min(6, 2 * room), 1), (1 + (room > 4), 1 + min(7, room // 2)))
    zones = {"peak": 2 + min(12, 2 * room), "psc": 1 + min(3, room // 2)}
    work, walked = 0 if hasty or n > LONGEST_POLISHED else 1 << 24, {"peak": (4, 8), "psc": (8,)}
    return Effort(fewer, (16, 1 + room), 4 * room, 1 + (room > 32), 2 * room, work, zones, walked)
