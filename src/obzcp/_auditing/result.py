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
    definition: str | None = "pairs whose autocorrelations sum to 0 mod 16 throughout the zone"
    """Of the near misses. None for a method that has no checker."""
    class_size: int = 8
    """How many near misses the search finds, or misses, together."""
    counts_by_block: bool = True
    """Whether the search stores counts of near misses."""
    colourings: int = 0
    """Those that are stored, each of which the checker tried for signs."""
    against_catalogue: bool = False
    """Whether a search of your own was compared with the catalogue."""
    known_pairs_found: int = 0
    """Pairs from a rule or a second program, which the search found in their work units."""
    known_pairs_length: int = 0
    """The length of those that are from a second program."""
    work_searched: bool = True
    """Whether any block that was searched again has a work unit."""

    def __repr__(self) -> str:
        unfaulted = "passed" if self.passed else "inconclusive"
        outcome = f"FAILED: {self.faults[0]}" if self.faults else unfaulted
        return f"<AuditResult of length {self.length} in {self.source}: {outcome}>"

    @property
    def passed(self) -> bool:
        """Whether no mismatch was found, and some work was checked against a second result."""
        return not self.faults and (self.work_searched or self.against_catalogue)

    @property
    def classes_compared(self) -> int:
        """Of near misses."""
        return self.near_misses_compared // self.class_size

    @property
    def summary(self) -> str:
        """A paragraph to a line."""
        title = (
            f"Audit of length {self.length} in {self.source}, by obzcp {self.version} with seed "
            f"{self.seed}: {_headline(self)}."
        )
        if not self.faults:
            parts = _stored, _blocks, _kernel, _last_step, _limits
            return "\n".join([title, *(part(self) for part in parts)])
        more = len(self.faults) - _MOST_FAULTS
        rest = [f"There are {more:,} more."] * (more > 0)
        verdict = "Do not rely on this census until the cause is known."
        return "\n".join([title, *self.faults[:_MOST_FAULTS], *rest, verdict])


def _headline(audit: AuditResult) -> str:
    if audit.faults:
        return "MISMATCH"
    if not audit.passed:
        return "INCONCLUSIVE, since no work was searched again"
    searched = len(audit.blocks_searched) + len(audit.low_blocks_cleared)
    checked = (
        [f"in {searched:,} of {BLOCKS:,} blocks searched again"] if audit.work_searched else []
    )
    if audit.against_catalogue:
        checked.append("against the catalogue")
    unfinished = ", in a search that is unfinished" if audit.blocks_finished < BLOCKS else ""
    return f"no mismatch was found {', or '.join(checked)}{unfinished}"


def _stored(audit: AuditResult) -> str:
    text = (
        f"All {audit.classes:,} stored classes are {audit.noun} by direct correlation. Of the "
        f"search's {BLOCKS:,} blocks, {audit.blocks_finished:,} are finished."
    )
    if audit.against_catalogue:
        text += " The finished work agrees with the catalogue."
    if audit.colourings:
        text += (
            f" A separate program found that the {audit.colourings:,} stored colourings meet every "
            "parity equation, and give just those classes."
        )
    if not audit.counts_by_block:
        return f"{text} This search stores no counts, so only the pairs of a block can be compared."
    text += (
        f" Of those blocks, {audit.blocks_counted:,} have a count of near misses: "
        f"{audit.definition}. These total {audit.near_misses:,}."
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
    if audit.definition is None:
        return "This method has no separate checker, so no work unit was counted by one."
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


def _last_step(audit: AuditResult) -> str:
    if not audit.known_pairs_found:
        return "The search's last, exact step was not tried on any known pair."
    return (
        f"The search's last, exact step was tried on {audit.known_pairs_found:,} pairs that a rule "
        f"builds, or that a second program finds at length {audit.known_pairs_length}. It kept all."
    )


def _limits(audit: AuditResult) -> str:
    text = (
        "This is evidence, and no guarantee. It does not rule out a fault that is too rare for "
        "these samples."
    )
    if unfinished := BLOCKS - audit.blocks_finished:
        text += f" It says nothing of the {unfinished:,} unfinished blocks: this is no census yet."
    return text
