"""Read and verify a text in this process, where a crash keeps its traceback."""

import io
from pathlib import Path

import obzcp
from obzcp._cli.main import _run
from obzcp.constructions import golay_pair


def status(text, *flags):
    Path("input").write_text(text, encoding="utf-8")
    return _run(["verify", "input", "--require", "golay", *flags])


def read(text, **options):
    return obzcp.read(io.StringIO(text), **options)


def golay(n, draw):
    pair = golay_pair(n)
    return [(s[:: draw.choice([1, -1])] * draw.choice([1, -1])).tolist() for s in (pair.a, pair.b)]


def flipped(pair, draw):
    """With one chip wrong."""
    pair = [list(s) for s in pair]
    draw.choice(pair)[draw.randrange(len(pair[0]))] *= -1
    return pair
