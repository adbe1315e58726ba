"""Searches that are killed, signalled or starved, as real processes."""

import random
import resource
import signal
import time
from pathlib import Path

import pytest
from commands import (
    OBZCP,
    background,
    has_the_catalogues_counts,
    plain_output,
    refusal,
    run,
    share_done,
    wait_until,
)

SEARCH = ("search", 43, "--peak", "any")
# The same command, saving after every chunk, so that kills often land inside a save.
EAGER = [
    OBZCP[0],
    "-c",
    "from obzcp._runs import backend, driver; from obzcp._cli.main import main;"
    "driver._SAVE_SECONDS = 0; backend.Threads.chunk_seconds = 0.002; main()",
]


def test_twenty_kills():
    expected, moments, before = plain_output(*SEARCH), random.Random(6), 0
    path = Path("s.db")
    for kill in range(20):
        with background([*EAGER, *SEARCH, "--state", path, "--threads", 1 + kill % 3]):
            if kill % 5:
                wait_until(lambda before=before: share_done(path) > before)
            time.sleep(moments.uniform(0, 0.04 if kill % 5 else 0.6))
        assert before <= share_done(path) < 1
        before = share_done(path)
    assert run(*SEARCH, "--state", path).stdout == expected
    assert has_the_catalogues_counts(SEARCH[1], path)


# It saves only when it stops, and leaves a mark once it has finished some work.
LAZY = [
    OBZCP[0],
    "-c",
    "from obzcp._runs import driver; from obzcp._cli.main import main; from pathlib import Path;"
    "driver._SAVE_SECONDS = 1e9; add = driver._Pace.add;"
    "driver._Pace.add = lambda p, *a: (p.effort.units and Path('busy').touch(), add(p, *a));"
    "main()",
]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_gives_no_result_and_saves_the_work(number):
    Path("out.csv").write_text("mine")
    command = [*LAZY, "search", 75, "--state", "s.db", "-o", "out.csv"]
    with background(command, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as process:
        wait_until(Path("busy").exists)
        assert "incomplete" in run("status", "s.db").stdout
        assert "in use" in refusal("search", 75, "--state", "s.db")
        assert share_done("s.db") == 0
        process.send_signal(number)
        out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (128 + number, "")
    assert "long search" in err
    assert "incomplete" in err.splitlines()[-1]
    assert share_done("s.db") > 0
    assert Path("out.csv").read_text() == "mine"


def test_nohup_is_respected():
    with background(["nohup", *OBZCP, "search", 75, "--state", "s.db"]) as process:
        wait_until(lambda: share_done("s.db"))
        process.send_signal(signal.SIGHUP)
        for _ in range(2):
            seen = share_done("s.db")
            wait_until(lambda seen=seen: share_done("s.db") > seen or process.poll() is not None)
        assert process.poll() is None


def test_a_long_search_says_how_to_save_it():
    with background([*OBZCP, "search", 99]) as process:
        lines = (line for line in process.stderr if "Compiling" not in line)
        assert "years" in next(lines)
        assert "--state" in next(lines)


def test_no_room_to_save():
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    expected = plain_output("search", 37, "--peak", "any")
    run("search", 37, "--state", "s.db", "--shard", "0/10")
    assert "cannot save" in run("search", 37, "--state", "s.db", preexec_fn=limit, status=2).stderr
    assert 0.09 < share_done("s.db") < 1
    assert run("search", 37, "--peak", "any", "--state", "s.db").stdout == expected
