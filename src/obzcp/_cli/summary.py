"""A search's outcome in words."""

from collections.abc import Mapping, Sequence

from obzcp._durations import in_words
from obzcp._runs.backend import thread_count
from obzcp._runs.result import SearchResult
from obzcp._search.task import Task

_MOST_RANGES = 12


def classes(count: int) -> str:
    return f"{count} class" if count == 1 else f"{count} classes"


def by_peak(counts: Mapping[int, int]) -> str:
    parts = ", ".join(f"{count} of peak {peak}" for peak, count in counts.items())
    return f"{classes(sum(counts.values()))} of Z-optimal pairs" + (f": {parts}" if parts else "")


def _ranges(ranges: Sequence[range]) -> str:
    parts = [f"{r.start}" if r.stop == r.start + 1 else f"{r.start}-{r.stop - 1}" for r in ranges]
    more = f" and {len(parts) - _MOST_RANGES} more" if len(parts) > _MOST_RANGES else ""
    return ",".join(parts[:_MOST_RANGES]) + more


def coverage(result: SearchResult) -> list[str]:
    """Whether the search is complete, and if not, what is missing."""
    if result.complete:
        scope = "" if result.family == "all" else f" for the {result.family} family only"
        return [f"The search is complete{scope}: 100% done."]
    if not result.missing:
        return ["One shard counts as incomplete: run without --shard for the complete result."]
    done = result.units - sum(map(len, result.missing))
    percent = 10000 * done // result.units / 100  # Rounded down: a hole never shows as 100%.
    return [
        f"The search is incomplete: {percent:.2f}% done ({done} of {result.units} work units).",
        f"Missing work units: {_ranges(result.missing)}.",
        *(
            f"Missing shards of {count}: {_ranges(shards)} (--shard {shards[0].start}/{count})."
            for count, shards in result.missing_shards.items()
        ),
    ]


def selection(counts: Mapping[int, int], shown: int, peak: int | str, complete: bool) -> str:
    """What was listed. Only a complete search of all pairs may say that none exists."""
    lowest = min(counts, default=None)
    absent = "exists" if complete else "was found"
    if peak == "best" and lowest is not None:
        lead = "" if lowest == 2 else f"No optimal pair {absent}. "
        return f"{lead}Listed: {classes(shown)} of the lowest peak, {lowest}."
    if shown:
        lead = "" if lowest == 2 else f"No optimal pair {absent}: the lowest peak is {lowest}. "
        return f"{lead}Listed: {classes(shown)}."
    if isinstance(peak, str):
        return f"No Z-optimal pair {absent}."
    wanted = "optimal pair" if peak < 6 else f"pair with a peak of {peak} or less"
    return f"No {wanted} {absent}" + ("." if lowest is None else f": the lowest peak is {lowest}.")


def saved_search(result: SearchResult) -> list[str]:
    lines = [
        f"Search: {Task(result.length, result.method, result.family)}.",
        *coverage(result),
        f"Found{'' if result.complete else ' so far'}: {by_peak(result.counts)}.",
        f"Time used: {in_words(result.core_seconds)} of one core.",
    ]
    if left := result.core_seconds_left:
        cores = thread_count(None)
        here = f", or {in_words(left / cores)} on the {cores} here" if cores > 1 else ""
        lines.append(f"Time left: about {in_words(left)} on one core{here}.")
    return lines
