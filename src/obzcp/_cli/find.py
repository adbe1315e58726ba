"""obzcp find"""

import functools
from pathlib import Path
from typing import Any

import click

from obzcp._catalogue.known import shipped
from obzcp._choosing.offers.optimal import is_known
from obzcp._cli import cluster_options, options
from obzcp._cli.console import say
from obzcp._cli.grouped import Grouped
from obzcp._cli.output import Output, pair_options
from obzcp._cli.progress import noting_what_is_saved, progress_display
from obzcp._runs.search import find
from obzcp._search.task import Task

_LONG_SECONDS = 600


@click.command("find", cls=Grouped)
@options.length
@click.option("--zone", type=int, metavar="Z", help="The least zone. Default: the widest possible.")
@options.time_limit("Give up after 90, 20m, 2h, ...")
@options.threads
@pair_options
@options.state
@cluster_options.options
def command(
    length: int,
    zone: int | None,
    time_limit: float | None,
    threads: int | None,
    format_: str | None,
    output: Path | None,
    state: Path | None,
    samples_per_chip: int | None,
    **cluster: Any,
) -> None:
    """Find one pair of odd length N: Z-optimal, or with a zone of Z.

    \b
    Examples:
      obzcp find 63
      obzcp find 99 --zone 36
      obzcp find 79 --state 79.db --time-limit 8h
    """
    task = Task(length, zone=zone, goal="one")
    destination = Output(output, format_, inputs=[state], samples_per_chip=samples_per_chip)
    client = cluster_options.client_factory(**cluster)
    if time_limit is None and task.scheme.rough_seconds(task.question) > _LONG_SECONDS:
        if is_known(length, shipped()):
            say(f"`obzcp best {length}` gives a pair at once.")
        if state is None:
            say(f"This may take hours, or never end: add --state {length}.db to resume at will.")
    with noting_what_is_saved(state is not None), progress_display(finding=task) as show:
        pair = find(
            length, zone=zone, time_limit=time_limit, threads=threads, state=state, client=client,
            progress=functools.partial(show, length),
        )  # fmt: skip
    destination.pairs([pair], {"length": length, "complete": False})
    if pair.zone <= length // 2:
        say(f"Found a pair with a zone of {pair.zone}. The upper bound is {length // 2 + 1}.")
        return
    peak = "" if pair.peak == 2 else ", but another may have a lower peak"
    say(f"Found a Z-optimal pair: no pair of length {length} has a wider zone{peak}.")
