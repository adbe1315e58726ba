"""obzcp verify"""

import textwrap
from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.console import say
from obzcp._cli.output import pair_options
from obzcp._errors import InputError
from obzcp._formats.reading.model import INFERRED, Reading
from obzcp._formats.records import Extras, Origin
from obzcp._formats.writing import render
from obzcp._pair.pair import Pair, longer_of_kind, measure_all, note_a_longer
from obzcp._pair.requirements import REQUIREMENTS, fault

_MOST_SUMS = 512
_MOST_LISTED = 10


def _sums_as_comment(pair: Pair) -> str:
    sums = pair.sums[:_MOST_SUMS].tolist()
    rest = " (--format json has all)" if pair.length > _MOST_SUMS else ""
    values = textwrap.fill(
        " ".join(map(str, sums)), 100, initial_indent="# ", subsequent_indent="# "
    )
    return f"# S(t) for t = 0..{len(sums) - 1}{rest}:\n{values}\n"


def _what_passed(pairs: list[Pair], origins: list[Origin], require: str) -> str:
    listed = []
    for pair, (a, b, _) in zip(pairs[:_MOST_LISTED], origins, strict=False):
        names = " and ".join(dict.fromkeys(filter(None, (a, b))))
        listed.append(f"{names} of length {pair.length}" if names else f"length {pair.length}")
    more = [f"and {len(pairs) - len(listed):,} more"] * (len(pairs) > len(listed))
    count = "1 pair, which is" if len(pairs) == 1 else f"{len(pairs):,} pairs, which are"
    return f"Checked {count} {require}: {'; '.join(listed + more)}."


def _at_their_lengths(
    pairs: list[Pair], longest: list[int], require: str, reading: Reading
) -> list[Pair]:
    """Hex with no length meets a requirement if it does so at any length that its digits allow."""
    measure_all(pairs)
    kinds, settled = REQUIREMENTS[require], list(pairs)
    for i, pair in enumerate(pairs):
        fits = pair.kind in kinds and pair.length > longest[i] - 4
        if longest[i] and not fits and (own := longer_of_kind(pair, longest[i], kinds)):
            settled[i] = own
            if i < _MOST_LISTED:
                say(f"Pair {i + 1} is {require} at length {own.length}, which its hex allows.")
    if all(
        p.kind in kinds and p.length > n - 4 for p, n in zip(settled, longest, strict=True) if n
    ):
        reading.guesses[:] = [guess for guess in reading.guesses if INFERRED not in guess]
    return settled


@click.command("verify")
@sources.options
@click.option("--require", type=click.Choice(REQUIREMENTS), help="Exit 1 unless every pair is so.")
@pair_options
def command(arguments: tuple[str, ...], require: str | None, **choices: Any) -> None:
    """Measure and classify pairs, in nearly any notation.

    \b
    Examples:
      obzcp verify 1F35 1709
      obzcp verify ++-+-+--++ ++-+++++-- --require golay
      obzcp verify codes.m --names Ga,Gb --format csv
    """
    destination, reading = sources.destination_and_reading(arguments, **choices)
    pairs, origins, longest = sources.read_pairs(arguments, reading)
    if require is not None:
        pairs = _at_their_lengths(pairs, longest, require, reading)
    for pair, most in zip(pairs[:_MOST_LISTED], longest, strict=False):
        note_a_longer(pair, most)
    single = len(pairs) == 1
    if single and destination.format == "table":
        table = render(pairs, "table", Extras(origins=origins))
        destination.send(table + _sums_as_comment(pairs[0]).encode())
    else:
        facts = {"sums": pairs[0].sums.tolist()} if single and destination.format == "json" else {}
        destination.pairs(pairs, facts, origins=origins)
    if require is None:
        return
    failed = [i for i, pair in enumerate(pairs) if pair.kind not in REQUIREMENTS[require]]
    if reading.guesses:
        raise InputError(f"--require gives no verdict on a guess: {reading.guesses[0]}")
    if reading.losses and not failed:
        advice = "" if reading.names else ": name the ones to check with --names"
        raise InputError(
            f"--require does not pass while a sequence is left out ({reading.losses[0]}){advice}"
        )
    for i in failed[:_MOST_LISTED]:
        say(f"Pair {i + 1} is not {require}: {fault(pairs[i], require)}.")
    if failed[_MOST_LISTED:]:
        say(f"In all, {len(failed)} of {len(pairs)} pairs are not {require}.")
    if failed:
        raise click.exceptions.Exit(1)
    say(_what_passed(pairs, origins, require))
    if reading.in_source:
        say("That is for the chips as they are written there. The program was not run.")
