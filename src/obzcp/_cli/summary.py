"""Outcomes in words, and as facts for JSON."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from obzcp._choosing.results import BestPair, LowestPair, WidestPair
from obzcp._durations import in_words
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._runs.backend import thread_count
from obzcp._runs.result import SearchResult, task_of
from obzcp._search.questions import Question, ZOptimal, classes

_MOST_RANGES = 12
_RECIPE_WIDTH = 150


def kind_facts(kind: ZoneKind) -> dict[str, Any]:
    """JSON has `cross` only where it is true."""
    return kind.arguments if kind is CROSS else {"type": kind.value}


def facts(question: Question, family: str, complete: bool) -> dict[str, Any]:
    """What JSON says beside the pairs."""
    asked: dict[str, Any] = {} if isinstance(question, ZOptimal) else kind_facts(question.kind)
    asked |= {} if question.zone is None else {"least_zone": question.zone}
    return {"length": question.length, "family": family, **asked, "complete": complete}


def made(pair: WidestPair | LowestPair) -> dict[str, Any]:
    return {name: getattr(pair, name) for name in ("recipe", "bound", "proved", "steps", "credit")}


def standing(pair: BestPair | WidestPair | LowestPair) -> dict[str, Any]:
    """The fields that all three have."""
    fields = {name: getattr(pair, name) for name in ("recipe", "is_proved", "claim", "built_on")}
    return fields | {"peak_db": pair.peak_db if pair.peak else None}


def short_recipe(words: str) -> str:
    """The innermost parts lose their own recipes, until it is short enough to read."""
    short = words
    while len(short) > _RECIPE_WIDTH and (parts := list(re.finditer(r"\[[^][]*\]", short))):
        depth = {p: short.count("[", 0, p.start()) - short.count("]", 0, p.start()) for p in parts}
        part = max(parts, key=lambda p: (depth[p], len(p[0])))
        short = f"{short[: part.start()]}a shorter pair{short[part.end() :]}"
    short = textwrap.shorten(short, _RECIPE_WIDTH, placeholder=" ...")
    return short if short == words else f"{short} (`--format json` has it whole)"


def credits(pair: BestPair | WidestPair | LowestPair) -> list[str]:
    lines = [f"Credit: {pair.credit}"] if pair.credit else []
    return [*lines, f"Built on: {'; '.join(pair.built_on)}."] if pair.built_on else lines


def making(pair: WidestPair | LowestPair) -> list[str]:
    return [f"Recipe: {short_recipe(pair.recipe)}.", *credits(pair), pair.claim]


def found(result: SearchResult) -> str:
    parts = ", ".join(f"{count} of peak {peak}" for peak, count in result.counts.items())
    noun = task_of(result).question.noun(result.widest_zone)
    return f"{classes(sum(result.counts.values()))} of {noun}" + (f": {parts}" if parts else "")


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


def uncounted(result: SearchResult) -> list[str]:
    if not (ranges := result.uncounted):
        return []
    return [
        f"An older version saved work units {_ranges(ranges)} with no count of near misses: "
        f"`obzcp search {task_of(result).flags} --recount --state FILE` searches them again to "
        "get it."
    ]


def verdict(
    question: Question, counts: Mapping[int, int], shown: int, peak: int | str | None, whole: bool
) -> str:
    """What was listed. Only a whole search of all pairs may say that none exists."""
    absent = "exists" if whole else "was found"
    return question.verdict(counts, shown, question.checked_peak(peak), absent)


def _finding(result: SearchResult) -> list[str]:
    if result.complete and result.pairs:
        return [f"A pair was found: `{task_of(result).command}` prints it from this file."]
    done = result.missing[0].start if result.missing else result.units
    return [f"No pair so far: the search is {task_of(result).position(done)}."]


def saved_search(result: SearchResult) -> list[str]:
    so_far = f"Found{'' if result.complete else ' so far'}: {found(result)}."
    lines = [
        f"Search: {task_of(result)}.",
        *(_finding(result) if result.goal == "one" else [*coverage(result), so_far]),
        *([f"Near misses counted: {result.near_misses:,}."] if result.near_misses else []),
        *uncounted(result),
        f"Time used: {in_words(result.core_seconds)} of one core.",
    ]
    if left := result.core_seconds_left:
        cores = thread_count(None)
        here = f", or {in_words(left / cores)} on the {cores} here" if cores > 1 else ""
        lines.append(f"Time left: about {in_words(left)} on one core{here}.")
    return lines
