"""Time the lift and paper methods over a range of lengths, and plot them.

    python benchmarks/compare_methods.py --plot docs/performance.png

Run it with nothing else running. Times are of the search alone, once compiled, on all cores.
"""

import argparse
import time
from pathlib import Path

from matplotlib.figure import Figure

import obzcp

# Kazakov and Liu's times, on a six-core Intel i9.
PUBLISHED_SECONDS = {31: 3 * 60, 33: 14 * 60, 39: 24 * 3600}


def time_method(method: str, lengths: range) -> dict[int, float]:
    obzcp.search(3, method=method)
    seconds = {}
    for length in lengths:
        began = time.perf_counter()
        classes = sum(obzcp.search(length, method=method).counts.values())
        seconds[length] = time.perf_counter() - began
        print(f"{method:6} {length:6} {classes:8} {seconds[length]:9.2f}", flush=True)
    if len(lengths) > 2:  # Two steps, because lift's steps are short and long by turns.
        growth = (seconds[lengths[-1]] / seconds[lengths[-3]]) ** 0.5
        print(f"{method}: {growth:.2f} times as long for each step of 2")
    return seconds


def draw(times: dict[str, dict[int, float]], path: Path) -> None:
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.add_subplot(xlabel="length N", ylabel="seconds", yscale="log")
    published = "as published (other hardware, six cores)"
    axes.plot(*zip(*PUBLISHED_SECONDS.items(), strict=True), "s:", color="grey", label=published)
    for method, seconds in times.items():
        axes.plot(*zip(*seconds.items(), strict=True), "o-", label=f"--method {method}")
    axes.set_xticks(sorted({length for seconds in times.values() for length in seconds}))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(frameon=False, loc="upper right")
    figure.savefig(path, dpi=120)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--first", type=int, default=25, help="the shortest length")
    parser.add_argument("--paper", type=int, default=33, help="the longest for the paper method")
    parser.add_argument("--lift", type=int, default=53, help="the longest for the lift method")
    parser.add_argument("--plot", type=Path, metavar="FILE")
    options = parser.parse_args()
    print("method length  classes   seconds")
    times = {
        method: time_method(method, range(options.first, getattr(options, method) + 1, 2))
        for method in ("paper", "lift")
    }
    if options.plot:
        draw(times, options.plot)


if __name__ == "__main__":
    main()
