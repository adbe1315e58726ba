"""Time every kernel, and estimate what each kind of search costs to its longest length.

    python benchmarks/kernels.py

Run it with nothing else running. Times are of the search alone, once compiled, and each is the
best of several turns, since a shared machine changes speed from one run to the next.
"""

import argparse
import functools
import time
from collections.abc import Callable

import numpy as np

import obzcp
from obzcp._local_search.walk import engine

RUNS: dict[str, Callable[..., object]] = {
    "search 49": functools.partial(obzcp.search, 49),
    "search 53 --type 2": functools.partial(obzcp.search, 53, type=2),
    "search 58": functools.partial(obzcp.search, 58),
    "search 56 --type 2": functools.partial(obzcp.search, 56, type=2),
    "search 105 --family staggered": functools.partial(obzcp.search, 105, family="staggered"),
    "search 29 --method paper": functools.partial(obzcp.search, 29, method="paper"),
    "search 21 --method brute": functools.partial(obzcp.search, 21, method="brute"),
    "find 63": functools.partial(obzcp.find, 63),
    "find 99 --zone 36": functools.partial(obzcp.find, 99, zone=36),
    "search 46 --cross": functools.partial(obzcp.search, 46, cross=True),
}
WALKS = (255, 1023, 4095)
ODD, EVEN = (61, 71, 81, 99), (62, 72, 82, 100)
KINDS: dict[str, list[dict[str, int]]] = {
    "Odd, Type I": [{"length": n} for n in ODD],
    "Odd, Type II": [{"length": n, "type": 2} for n in ODD],
    "Even, Type I": [{"length": n} for n in EVEN],
    "Even, Type II, zone N-5": [{"length": n, "type": 2, "zone": n - 5} for n in EVEN],
}


def seconds(run: Callable[..., object], threads: int | None) -> float:
    began = time.perf_counter()
    run(threads=threads)
    return time.perf_counter() - began


def flips_per_second(n: int) -> float:
    """Of the kernel of `lowest`, which has one thread."""
    pair, aim, steps = obzcp.widest(n), engine.Aim(True, 1, 8), 20_000
    work = steps * engine.passes_to_a_step(n, engine.WINDOW)
    engine.quieter(pair, np.arange(n), aim, 0, seed=1)  # Compiles it.
    began = time.perf_counter()
    engine.quieter(pair, np.arange(n), aim, work, seed=1)
    return steps * engine.WINDOW / (time.perf_counter() - began)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sample", type=float, default=3, help="seconds to each estimate")
    parser.add_argument("--turns", type=int, default=3, help="times to run each search")
    options = parser.parse_args()
    obzcp.selftest()  # Compiles every kernel.
    print("| Command | Seconds, one thread | All cores | Ratio |\n|---|---|---|---|")
    for name, run in RUNS.items():
        turns = [(seconds(run, 1), seconds(run, None)) for _ in range(options.turns)]
        one, every = map(min, zip(*turns, strict=True))
        print(f"| `{name}` | {one:.1f} | {every:.1f} | {one / every:.2f} |", flush=True)
    print("\n| The local search at length | Million flips judged in a second |\n|---|---|")
    for n in WALKS:
        print(f"| {n:,} | {max(flips_per_second(n) for _ in range(options.turns)) / 1e6:.1f} |")
    print("\n| Core-hours | 61, 62 | 71, 72 | 81, 82 | 99, 100 |\n|---|---|---|---|---|")
    for name, searches in KINDS.items():
        hours = [obzcp.estimate(**search, seconds=options.sample).core_hours for search in searches]
        cells = (f"{float(f'{value:.2g}'):,.10g}" for value in hours)
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
