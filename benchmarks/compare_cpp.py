"""Time obzcp's searches against the C++ programs in baselines/, and print the ratios.

    python benchmarks/compare_cpp.py            # needs g++ with OpenMP; a few minutes
    python benchmarks/compare_cpp.py --avx2     # both sides with AVX2, on a CPU that has more

Run it with nothing else running. A long search is sampled and scaled up: obzcp does one shard, and
the baseline one part in every `stride`. obzcp's start-up is counted once, and is not scaled. Each
baseline is the mean of two samples, from just before and just after.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from building import built


class Case(NamedTuple):
    search: str  # The arguments of `obzcp search`.
    shards: int
    program: str
    arguments: str  # The baseline's, but for the stride.
    stride: int  # It is odd, so that the sample is fair.


CASES = (
    Case("49", 1, "sieve", "", 7),
    Case("61", 400, "sieve", "", 4001),
    Case("71", 50_000, "sieve", "", 1_000_001),
    Case("57 --type 2", 4, "quads", "57 2 0", 101),
    Case("71 --type 2", 1000, "quads", "71 2 0", 20_001),
    Case("62 --zone 34", 3, "quads", "62 1 34", 41),
    Case("72 --zone 40", 150, "quads", "72 1 40", 1501),
    Case("100 --golay", 1, "golay", "split 100", 3),
    Case("106 --golay", 16, "golay", "fold 106 106", 101),
    Case("42 --cross --zone 17 --threads 1", 1, "cross", "42 17", 1),
)


def seconds(command: list[str], env: dict[str, str]) -> float:
    began = time.perf_counter()
    subprocess.run(command, env=os.environ | env, check=True, capture_output=True)
    return time.perf_counter() - began


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--avx2", action="store_true", help="build both sides for AVX2")
    parser.add_argument(
        "--only", default="", help="just the searches that hold this, such as golay"
    )
    options = parser.parse_args()
    env = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": ""} if options.avx2 else {}
    print("| `obzcp search` | Seconds | Baseline | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for case in (case for case in CASES if options.only in case.search):
            length, cpu = int(case.search.split()[0]), "haswell" if options.avx2 else "native"
            program = built(case.program, length, Path(folder), cpu)
            baseline = [program, *case.arguments.split(), str(case.stride)]
            search = [sys.executable, "-m", "obzcp", "search", *case.search.split(), "--shard"]
            # The last shard of so many is one unit. The first such run compiles.
            start_up = min(seconds([*search, f"{10**15 - 1}/{10**15}"], env) for _ in range(2))
            before = seconds(baseline, {})
            shard = seconds([*search, f"{7 % case.shards}/{case.shards}"], env)
            theirs = case.stride * (before + seconds(baseline, {})) / 2
            ours = start_up + case.shards * (shard - start_up)
            figures = (f"{float(f'{value:.2g}'):,.10g}" for value in (ours, theirs, theirs / ours))
            print(f"| `{case.search}` | {' | '.join(figures)} |", flush=True)


if __name__ == "__main__":
    main()
