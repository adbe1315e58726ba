"""Search whole lengths with a C++ program from baselines/, and compare with the catalogue.

    python benchmarks/confirm.py odd 5-45        # odd lengths, Type I
    python benchmarks/confirm.py golay 106

It prints a line to each length, and exits with 1 if the classes of any differ. Where the catalogue
has the widest zone, the program looks for that zone or more, so it would also find a wider pair.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from building import built

import obzcp


class Table(NamedTuple):
    search: dict[str, Any]  # The arguments of `obzcp.catalogue`.
    parity: int  # Of its lengths.
    command: Callable[[int, list[obzcp.Pair]], str]  # From the length and the stored classes.


def _golay(n: int, zone: int) -> str:
    return f"golay split {n}" if n % 4 == 0 and zone == n else f"golay fold {n} {zone}"


TABLES = {
    "odd": Table({}, 1, lambda n, _: "lift"),
    "odd-ii": Table({"type": 2}, 1, lambda n, _: f"quads {n} 2 0"),
    "even": Table({}, 0, lambda n, pairs: f"quads {n} 1 {pairs[0].zone}"),
    "even-ii": Table({"type": 2}, 0, lambda n, pairs: f"quads {n} 2 {pairs[0].zone_ii}"),
    "fold-ii": Table({"type": 2}, 0, lambda n, pairs: _golay(n, pairs[0].zone_ii)),
    "cross": Table({"cross": True}, 0, lambda n, pairs: f"cross {n} {pairs[0].zone_cross}"),
    "golay": Table({"golay": True}, 0, lambda n, _: _golay(n, n)),
}


def class_of(a: str, b: str, n: int, cross: bool) -> tuple[str, ...]:
    """The least member of the class of a pair in hex. A cross pair is only reversed as a whole."""
    x, y = (f"{int(digits, 16):0{n}b}" for digits in (a, b))
    reversals = [(x, y), (x[::-1], y[::-1])]
    if not cross:
        reversals += [(x[::-1], y), (x, y[::-1])]
    negate = str.maketrans("01", "10")
    return min(tuple(sorted(min(s, s.translate(negate)) for s in pair)) for pair in reversals)


def confirm(table: Table, n: int, folder: Path) -> bool:
    peak = None if table.search == {"type": 2} else "any"
    stored = obzcp.catalogue(n, peak=peak, **table.search)
    name, *arguments = table.command(n, stored).split()
    command, began = [built(name, n, folder), *arguments], time.monotonic()
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    cross = "cross" in table.search
    theirs = {class_of(*line.split()[:2], n, cross) for line in lines}
    ours = {class_of(*pair.hex, n, cross) for pair in stored}
    outcome = "the same" if ours == theirs else f"DIFFERENT from the catalogue's {len(ours):,}"
    seconds = time.monotonic() - began
    print(f"{n}: {name} finds {len(theirs):,} classes in {seconds:.0f} s, {outcome}", flush=True)
    return ours == theirs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("table", choices=TABLES)
    parser.add_argument("lengths", help="one, or a range such as 5-45")
    options = parser.parse_args()
    table, (first, _, last) = TABLES[options.table], options.lengths.partition("-")
    lengths = [n for n in range(int(first), int(last or first) + 1) if n % 2 == table.parity]
    if not lengths:
        parser.error(f"that table has no length in {options.lengths}")
    with tempfile.TemporaryDirectory() as folder:
        try:
            outcomes = [confirm(table, n, Path(folder)) for n in lengths]
        except (obzcp.InputError, obzcp.NoPairError, subprocess.CalledProcessError) as error:
            parser.error(str(error))
    sys.exit(not all(outcomes))


if __name__ == "__main__":
    main()
