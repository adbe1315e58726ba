import csv
import json
import os
import pty
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from commands import OBZCP, background, plain_output, refusal, run
from matplotlib.figure import Figure

import obzcp


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("search 28 --zone 14", "15 or more"),
        ("search 28 --zone 29", "wider than the length"),
        ("search 27 --zone 14", "only at an even length"),
        ("search 27 --type 2 --peak 6", "only the optimal"),
        ("search 28 --peak 2", "does not apply"),
        ("search 28 --method paper", "not for pairs of even length"),
        ("search 27 --type 2 --family staggered", "not for Type-II"),
        ("search 27 --type 3", "1 or 2"),
        ("search 102", "too large"),
        ("find 28", "odd length"),
        ("find 101", "too large"),
        ("find 27 --time-limit soon", "seconds"),
        ("widest 4194305", "from 1"),
        ("best 5 -o", "requires an argument"),
        ("search 1", "too small"),
        ("search -5", "too small"),
        ("search 101", "too large"),
        ("search 27 --method brute", "too large"),
        ("search ten", "whole number"),
        ("search 27 --peak 1", "the lowest is 2"),
        ("search 27 --peak low", "'best', 'any'"),
        ("search 27 --threads 0", "threads"),
        ("search 27 --shard 3/3", "3/3"),
        ("search 27 --family staggered --method paper", "only the lift"),
        ("search 27 --queue short", "--slurm"),
        ("search 99 -o nowhere/out.csv", "cannot write"),
        ("search 99 -o out.doc", "format"),
        ("search 99 --state s.csv -o s.csv", "overwrite"),
        ("search 99 --state nowhere/s.db", "nowhere"),
        ("search", "Missing argument"),
        ("serach 27", "No such command"),
        ("status s.db", "does not exist"),
        ("verify pairs.csv", "no file"),
        ("verify 1F35 17G9", "argument 2"),
        ("plot 1F35 1709 -o p.doc", ".png"),
        ("best 0", "from 1"),
        ("table pairs 1", "too small"),
    ],
)
def test_bad_usage_gets_one_line_and_writes_nothing(command, cause):
    assert cause in refusal(*command.split())
    assert not list(Path().iterdir())


def test_version_and_help_do_not_load_numba():
    assert run("--version").stdout == f"obzcp {obzcp.__version__}\n"
    done = run("--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert "obzcp search 37" in done.stdout
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"numba", "matplotlib", "scipy", "distributed"}


def test_search_says_when_no_optimal_pair_exists():
    done = run("search", 35, "--format", "json")
    result = json.loads(done.stdout)
    assert result["complete"] is True
    assert {pair["peak"] for pair in result["pairs"]} == {6}
    for part in ("2364 classes", "476 of peak 6", "No optimal pair exists", "is complete"):
        assert part in done.stderr


@pytest.mark.parametrize("part", [("--shard", "1/2"), ("--family", "staggered")])
def test_only_a_whole_search_says_that_none_exists(part):
    done = run("search", 35, *part, "--peak", 2, "--format", "json")
    assert "No optimal pair was found" in done.stderr
    assert json.loads(done.stdout)["complete"] is (part[0] == "--family")
    assert ("staggered family only" if part[0] == "--family" else "incomplete") in done.stderr


def test_the_same_bytes_from_every_source():
    flags = ("--peak", 6, "--format", "json")
    outputs = {run("search", 19, "--method", m, *flags).stdout for m in ("lift", "paper", "brute")}
    assert outputs == {run("table", "pairs", 19, *flags).stdout}


def test_merge_and_status_name_the_missing_shard():
    for i in (0, 2):
        obzcp.search(29, shard=(i, 3), state=f"{i}.db")
    assert "--shard 1/3" in run("merge", "2.db", "0.db", "-o", "all.db").stderr
    assert "66.6" in run("status", "all.db").stdout
    assert run("search", 29, "--state", "all.db").stdout == plain_output("search", 29)


def test_a_terminal_gets_a_bar():
    ours, theirs = pty.openpty()
    env = {**os.environ, "TERM": "xterm"}
    with background([*OBZCP, "search", 71], stderr=theirs, env=env):
        os.close(theirs)
        shown = b""
        while b" left" not in shown:
            shown += os.read(ours, 4096)
    os.close(ours)
    assert b"Length 71" in shown
    assert b"\x1b[" in shown


def test_a_closed_pipe_is_quiet():
    with background([*OBZCP, "table", "pairs", 41, "--peak", "any"]) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 128 + signal.SIGPIPE)


@pytest.mark.parametrize(
    "arguments",
    [("---+-", "-+++-"), ("0x1d", "0x11"), ("-1,-1,-1,1,-1", "[-1 1 1 1 -1]"), ("11101", "10001")],
)
def test_verify_arguments(arguments):
    done = run("verify", *arguments, "--require", "optimal")
    assert done.stdout.splitlines()[1].split()[:7] == [
        "5",
        "1D",
        "11",
        "optimal",
        "3",
        "2",
        "1.2771",
    ]
    assert "10 0 0 -2 2" in done.stdout
    assert run("convert", "-", "--format", "signs", input=done.stdout).stdout == "---+- -+++-\n"


def test_two_minus_chips_are_not_the_end_of_the_options():
    assert "golay" in run("verify", "--", "-+").stdout
    assert "golay" in run("verify", "--", "++", "+-").stdout


def test_verify_one_file_for_each_sequence():
    np.savetxt("a.txt", [1, 1, 1, -1])
    np.save("b.npy", [1, 1, -1, 1])
    (row,) = csv.DictReader(run("verify", "a.txt", "b.npy", "--format", "csv").stdout.splitlines())
    assert (row["a"], row["b"], row["kind"], row["zone_ii"]) == ("0x1", "0x2", "golay", "4")
    assert float(row["pmepr_a"]) == pytest.approx(1.7698, abs=1e-4)


@pytest.mark.parametrize(
    ("a", "b", "requirement", "fault"),
    [
        ("7905A9444", "710C1A3B2", "optimal", "shift 18"),
        ("1F35", "1709", "golay", "shift 7"),
        ("+++", "+++", "z-optimal", "shift 1"),
        ("++", "+-", "optimal", "odd length"),
    ],
)
def test_require_names_the_fault(a, b, requirement, fault):
    assert fault in run("verify", a, b, "--require", requirement, status=1).stderr


def test_best_and_tables():
    done = run("best", 37, "--format", "csv")
    assert "catalogue" in done.stderr
    assert done.stdout.splitlines()[1] in run("table", "psc", "--format", "csv").stdout.splitlines()
    assert (
        "49,2534,16,74,1026,1267" in run("table", "census", "--format", "csv").stdout.splitlines()
    )
    assert "obzcp widest 99" in refusal("best", 99, status=1)


@pytest.mark.parametrize(
    ("name", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")]
)
def test_plot_files(name, start):
    run("plot", "1F35", "1709", "-o", f"p.{name}")
    assert Path(f"p.{name}").read_bytes().startswith(start)


def test_plot_draws_the_sums_and_the_zone():
    pair = obzcp.Pair.from_hex("1D", "11")
    axes = obzcp.plot([pair] * 3, autocorrelation=True, spectrum=True, figure=Figure())
    assert axes.shape == (3, 3)
    sums, own, spectra = axes[0]
    assert sums.lines[0].get_ydata().tolist() == [2, 2, 0, 0, 10, 0, 0, 2, 2]
    assert (sums.patches[0].get_x(), sums.patches[0].get_width()) == (-2.5, 5)
    assert own.lines[0].get_ydata().tolist() == [0, 1, 0, 1]
    assert spectra.lines[0].get_ydata()[0] == pytest.approx(9 / 5)


def test_the_installed_command():
    command = Path(sys.executable).with_name("obzcp")
    assert subprocess.check_output([command, "--version"], text=True).startswith("obzcp ")
