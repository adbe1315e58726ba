"""Odd destinations, closed streams and wrong arguments: nothing is lost, and one line says why."""

import io
import os
import resource
import subprocess
import threading
from pathlib import Path

import pytest
from commands import OBZCP, plain_output, refusal, run

import obzcp
from obzcp import Pair

CSV = ("best", 5, "--format", "csv")


def shell(script):
    command = f'obzcp() {{ "{OBZCP[0]}" -m obzcp "$@"; }}; {script}'
    return subprocess.run(["sh", "-c", command], capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize("redirect", [">>", ">"])
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/3", "link", "log"])
def test_a_log_is_added_to_and_never_replaced(name, redirect):
    Path("link").symlink_to("/dev/stdout")
    shell(f"(echo before; obzcp best 5 --format csv -o {name} 3>&1; echo after) {redirect} log")
    assert Path("log").read_text() == f"before\n{plain_output(*CSV)}after\n"


def test_sigmf_to_a_stream_is_one_archive():
    Path("link").symlink_to("/dev/stdout")
    shell("obzcp best 5 --format sigmf -o link > out")
    assert sorted(os.listdir()) == ["link", "out"]
    assert obzcp.read("out") == [obzcp.best(5)]


def test_notes_never_land_in_the_output():
    done = shell("obzcp best 5 --format csv 2>&-")
    assert (done.returncode, done.stdout) == (0, plain_output(*CSV))
    assert shell("obzcp best 5 -o p.csv >&- <&- 2>&-").returncode == 0
    assert Path("p.csv").read_text() == plain_output(*CSV)


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("obzcp verify <&-", "standard input is closed"),
        ("obzcp search 99 >&-", "standard output is closed"),
        ("obzcp selftest >&-", "standard output is closed"),
        ("obzcp best 5 > /dev/full", "No space"),
        ("obzcp best 5 -o loop.csv", "symbolic links"),
        ("obzcp verify loop.csv", "symbolic links"),
        ("obzcp search 5 --state loop.csv", "symbolic links"),
        ("obzcp status loop.csv/x", "symbolic links"),
        ("obzcp rebuild 5 --into loop.csv", "not a folder"),
        ("NUMBA_DISABLE_JIT=1 obzcp search 5", "unset NUMBA_DISABLE_JIT"),
    ],
)
def test_one_line_and_not_the_status_of_a_verdict(script, cause):
    Path("loop.csv").symlink_to("loop.csv")
    done = shell(script)
    (line,) = done.stderr.splitlines()
    assert (done.returncode, cause in line) == (2, True), line


def test_out_of_memory():
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))

    assert "memory" in refusal("best", 2**22, env={"OPENBLAS_NUM_THREADS": "1"}, preexec_fn=limit)


def test_out_of_threads(monkeypatch):
    def refuse(_thread):
        raise RuntimeError("can't start new thread")

    usual = threading.stack_size()
    with monkeypatch.context() as patch, pytest.raises(obzcp.InputError, match="threads"):
        patch.setattr(threading.Thread, "start", refuse)
        obzcp.search(5)
    assert threading.stack_size() == usual


def test_names_that_start_with_a_minus():
    run("best", 5, "-o", "-1.csv")
    assert os.listdir() == ["-1.csv"]
    assert run("convert", "-1.csv", "--format", "csv").stdout == plain_output(*CSV)


def test_patterns_are_expanded_where_the_shell_does_not():
    for i in range(2):
        obzcp.search(21, shard=(i, 2), state=f"part{i}.db")
    assert "is complete" in run("merge", "part*.db", "-o", "all.db").stderr


@pytest.mark.parametrize(
    "call",
    [
        lambda: obzcp.search(5, shard=2),
        lambda: obzcp.search(5, shard=(0, 1, 2)),
        lambda: obzcp.search(5, state=3),
        lambda: obzcp.search(5, client="tcp://127.0.0.1:1"),
        lambda: obzcp.search(5, progress=True),
        lambda: obzcp.search(5, method=["lift"]),
        lambda: obzcp.search(5, peak=[2]),
        lambda: obzcp.find(5, time_limit="1"),
        lambda: obzcp.estimate(5, seconds=None),
        lambda: obzcp.merge("a.db", "b.db"),
        lambda: obzcp.status(None),
        lambda: obzcp.census([]),
        lambda: obzcp.best(5, type=[1]),
        lambda: obzcp.rebuild(5, into=1),
        lambda: obzcp.reproduce(figure=1),
        lambda: Pair([[1], [1, 1]], [1]),
        lambda: obzcp.write(([1, 1], [1, -1]), "p.csv"),
        lambda: obzcp.write(None, "p.csv"),
        lambda: obzcp.write(obzcp.best(5), "p\0.csv"),
        lambda: obzcp.plot([([1], [1])]),
        lambda: obzcp.constructions.by_insertion(([1], [1])),
        lambda: obzcp.constructions.is_golay_length("8"),
        lambda: obzcp.constructions.from_staggered([1, 1, -1], [[1], [1, 1]]),
        lambda: obzcp.read(b"1D 11"),
        lambda: obzcp.read(io.StringIO("1D 11"), names=[1, 2]),
        lambda: obzcp.read(io.TextIOWrapper(io.BytesIO("1D 11".encode("utf-16")), "utf-8")),
    ],
)
def test_the_library_raises_input_error(call):
    with pytest.raises(obzcp.InputError):
        call()
    assert not os.listdir()
