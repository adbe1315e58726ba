"""What an audit covered, and what that shows, in words that can go in a paper."""

import math
from dataclasses import dataclass

from obzcp._search.near_misses import BLOCKS

_DOUBT = 0.05
_MOST_FAULTS = 10


@dataclass(frozen=True, repr=False)
class AuditResult:
    """The outcome of `audit`. `summary` says it all in words."""

    length: int
    source: str
    """The catalogue, or the name of a state file."""
    version: str
    seed: int
    faults: tuple[str, ...]
    """A sentence for each mismatch."""
    classes: int
    """The classes that are stored."""
    near_misses: int
    """Those stored, in all the blocks that have a count."""
    blocks_finished: int
    blocks_counted: int
    blocks_searched: tuple[int, ...]
    """The random blocks that were searched again, and agreed."""
    low_blocks_cleared: tuple[int, ...]
    """The blocks that were searched again because their counts are low, and agreed."""
    units: int
    units_compared: int
    """The work units on which the kernel and the checker agreed."""
    near_misses_compared: int
    # Stored pickles may lack the fields below, so each has the default of odd Type I.
    flags: str = ""
    """What `obzcp search` needs to run this search, if that is more than the length."""
    noun: str = "Z-optimal pairs"
    definition: str = "pairs whose autocorrelations sum to 0 mod 16 throughout the zone"
    """Of the near misses."""
    class_size: int = 8
    """How many near misses the search finds, or misses, together."""

    def __repr__(self) -> str:
        outcome = "passed" if self.passed else f"FAILED: {self.faults[0]}"
        return f"<AuditResult of length {self.length} in {self.source}: {outcome}>"

    @property
    def passed(self) -> bool:
        return not self.faults

    @property
    def classes_compared(self) -> int:
        """Of near misses."""
        return self.near_misses_compared // self.class_size

    @property
    def summary(self) -> str:
        """A paragraph to a line."""
        title = (
            f"Audit of length {self.length} in {self.source}, by obzcp {self.version} with seed "
            f"{self.seed}: {'no mismatch was found' if self.passed else 'MISMATCH'}."
        )
        if self.passed:
            return "\n".join([title, _stored(self), _blocks(self), _kernel(self), _limits(self)])
        more = len(self.faults) - _MOST_FAULTS
        rest = [f"There are {more:,} more."] * (more > 0)
        verdict = "Do not rely on this census until the cause is known."
        return "\n".join([title, *self.faults[:_MOST_FAULTS], *rest, verdict])


def _stored(audit: AuditResult) -> str:
    text = (
        f"All {audit.classes:,} stored classes are {audit.noun} by direct correlation, and each "
        f"has its alternate among them. Of the search's {BLOCKS:,} blocks, "
        f"{audit.blocks_finished:,} are finished, and {audit.blocks_counted:,} have a count of "
        f"near misses: {audit.definition}. These total {audit.near_misses:,}."
    )
    if cleared := audit.low_blocks_cleared:
        text += f" Blocks {', '.join(map(str, cleared))} have low counts, which a search confirmed."
    if lacking := audit.blocks_finished - audit.blocks_counted:
        text += (
            f" The other {lacking:,} finished blocks have no count, so only their pairs can be "
            f"compared: `obzcp search {audit.flags or audit.length} --recount --state FILE` "
            "counts them."
        )
    return text


def _blocks(audit: AuditResult) -> str:
    searched = len(audit.blocks_searched)
    blocks = audit.blocks_finished - len(audit.low_blocks_cleared)
    if not searched:
        return "No random block was searched again in the time, so nothing is shown of their work."
    same = "pairs and counts" if audit.blocks_counted else "pairs"
    if searched == blocks:
        return f"Every finished block was searched again, and gave the stored {same}."
    wrong = next(
        k
        for k in range(1, blocks + 1)
        if math.comb(blocks - k, searched) <= _DOUBT * math.comb(blocks, searched)
    )
    return (
        f"A random {searched:,} of the finished blocks were searched again, and gave the stored "
        f"{same}. Had {wrong:,} or more differed, this would have found one with a probability of "
        f"at least {1 - _DOUBT:.0%}."
    )


def _kernel(audit: AuditResult) -> str:
    if not audit.units_compared:
        return "No work unit was compared with the checker in the time."
    whole = audit.units_compared == audit.units
    which = "all" if whole else f"random runs that make up {audit.units_compared:,} of the"
    text = (
        f"A separate program, which shares no code with the search, counted {which} "
        f"{audit.units:,} work units. It agreed with the search on "
        f"{audit.near_misses_compared:,} near misses"
    )
    size = audit.class_size
    text += f", or {audit.classes_compared:,} classes of {size}." if size > 1 else "."
    if audit.classes_compared and not whole:
        share = math.ceil(1000 * (1 - _DOUBT ** (1 / audit.classes_compared))) / 1000
        text += (
            f" A search that lost {share:.1%} of all classes at random would have been caught with "
            f"a probability of at least {1 - _DOUBT:.0%}."
        )
    return text


def _limits(audit: AuditResult) -> str:
    text = (
        "This is evidence, and no guarantee. It does not rule out a fault that is too rare for "
        "these samples, or one in the last step, which picks the "
        f"{audit.noun} from among the near misses."
    )
    if unfinished := BLOCKS - audit.blocks_finished:
        text += f" It says nothing of the {unfinished:,} unfinished blocks: this is no census yet."
    return text
