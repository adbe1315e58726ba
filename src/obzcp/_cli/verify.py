"""obzcp verify"""

import textwrap
from pathlib import Path
from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.console import say
from obzcp._cli.output import Output, pair_options
from obzcp._formats.writing import render
from obzcp._pair import Pair, measure_all
from obzcp._requirements import REQUIREMENTS, fault

_MOST_SUMS = 512
_MOST_FAULTS = 10


def _sums_as_comment(pair: Pair) -> str:
    sums = pair.sums[:_MOST_SUMS].tolist()
    rest = " (--format json has all)" if pair.length > _MOST_SUMS else ""
    values = textwrap.fill(
        " ".join(map(str, sums)), 100, initial_indent="# ", subsequent_indent="# "
    )
    return f"# S(t) for t = 0..{len(sums) - 1}{rest}:\n{values}\n"


@click.command("verify")
@sources.options
@click.option("--require", type=click.Choice(REQUIREMENTS), help="Exit 1 unless every pair is so.")
@pair_options
def command(require: str | None, format_: str | None, output: Path | None, **source: Any) -> None:
    """Measure and classify pairs of any length, in nearly any notation.

    \b
    Examples:
      obzcp verify 1F35 1709
      obzcp verify ++-+-+--++ ++-+++++-- --require golay
      obzcp verify codes.m --format csv
    """
    destination = Output(output, format_, inputs=sources.files(source["arguments"]))
    pairs = sources.read_pairs(**source)
    single = len(pairs) == 1
    if single and destination.format == "table":
        destination.send(render(pairs, "table", {}, True) + _sums_as_comment(pairs[0]).encode())
    else:
        facts = {"sums": pairs[0].sums.tolist()} if single and destination.format == "json" else {}
        destination.pairs(pairs, facts, detailed=True)
    if require is None:
        return
    measure_all(pairs)
    failed = [i for i, pair in enumerate(pairs) if pair.kind not in REQUIREMENTS[require]]
    for i in failed[:_MOST_FAULTS]:
        say(f"Pair {i + 1} is not {require}: {fault(pairs[i], require)}.")
    if failed[_MOST_FAULTS:]:
        say(f"In all, {len(failed)} of {len(pairs)} pairs are not {require}.")
    if failed:
        raise click.exceptions.Exit(1)
