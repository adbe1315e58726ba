"""--slurm against a mock SLURM, with a real scheduler and workers on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from commands import OBZCP, background, plain_output, refusal, run, share_done, wait_until
from places import HELPERS

from obzcp._runs.slurm.folder import Folder

pytest.importorskip("distributed")

SLURM = ("--slurm", "--host", "127.0.0.1")


@pytest.fixture(autouse=True)
def slurm(tmp_path, monkeypatch):
    home, work = tmp_path / "slurm", tmp_path / "my work's 100%j"
    home.mkdir()
    work.mkdir()
    for name in ("sbatch", "squeue", "scancel"):
        mock = HELPERS / "mock_slurm.py"
        (home / name).write_text(f'#!/bin/sh\nexec "{sys.executable}" "{mock}" {name} "$@"\n')
        (home / name).chmod(0o755)
    monkeypatch.setenv("MOCK_SLURM", str(home))
    monkeypatch.setenv("PATH", f"{home}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.chdir(work)
    yield home
    subprocess.run(["scancel", *(job.stem for job in home.glob("*.job"))], check=True)


def leftovers(slurm):
    return [path.name for path in (*Path().glob(".obzcp*"), *slurm.glob("*.job"))]


def test_a_job_that_dies_is_replaced_and_nothing_is_left(slurm):
    (slurm / "plan").write_text("die run")
    flags = [
        "--queue",
        "short",
        "--account",
        "lab",
        "--cores",
        "2",
        "--walltime",
        "02:00:00",
        "--memory",
        "1.5GB",
    ]
    assert run("search", 27, *SLURM, *flags).stdout == plain_output("search", 27)
    script = (slurm / "2.script").read_text()
    for part in ("-p short", "-A lab", "--cpus-per-task=2", "-t 02:00:00", "--mem=1572864K"):
        assert f"#SBATCH {part}\n" in script
    assert "--dashboard-address 127.0.0.1:0" in script
    assert not leftovers(slurm)


def test_a_golay_search_brings_back_its_pairs_and_its_evidence(slurm):
    (slurm / "plan").write_text("run")
    search = ("search", 26, "--golay", "--method", "fold")
    assert run(*search, *SLURM, "--state", "s.db").stdout == plain_output("search", 26)
    run("rebuild", 26, "--golay", "--state", "s.db")


def test_jobs_that_only_die_stop_the_search_and_keep_their_logs(slurm):
    (slurm / "plan").write_text("die")
    last = run("search", 27, *SLURM, status=1).stderr.splitlines()[-1]
    (kept,) = Path().iterdir()
    assert "oom-kill" in last
    assert kept.name in last
    assert sorted(os.listdir(kept)) == [f"worker-{i}.log" for i in (1, 2, 3)]


def test_a_refused_job(slurm):
    (slurm / "plan").write_text("refuse")
    assert "Memory specification" in refusal("search", 27, *SLURM, "--memory", "9TB")
    assert not os.listdir()


def test_waiting_is_said_and_a_hang_up_clears_up(slurm):
    (slurm / "plan").write_text("wait")
    default = {"preexec_fn": lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL)}
    with background([*OBZCP, "search", 27, *SLURM, "--jobs", 2], **default) as driver:
        assert "Waiting for SLURM to start jobs in its queue: Priority" in driver.stderr.readline()
        assert len(leftovers(slurm)) == 3
        driver.send_signal(signal.SIGHUP)
        assert driver.wait(60) == 128 + signal.SIGHUP
    assert not leftovers(slurm)


def test_a_later_run_clears_what_a_killed_one_left_but_not_a_live_one(slurm):
    (slurm / "plan").write_text("wait refuse")
    with background([*OBZCP, "search", 27, *SLURM]):
        wait_until(lambda: list(Path().glob(".obzcp-*/*.job")))
        refusal("search", 27, *SLURM)
        assert len(leftovers(slurm)) == 2
    assert list(Path().glob(".obzcp-*/key.pem"))
    assert "Cleared" in run("search", 27, *SLURM, status=2).stderr
    assert not leftovers(slurm)


def test_a_job_that_ends_in_mid_search_is_replaced(slurm):
    (slurm / "plan").write_text("run")
    with background([*OBZCP, "search", 75, *SLURM, "--state", "s.db"]) as driver:
        wait_until(lambda: share_done("s.db"))
        subprocess.run(["scancel", "1"], check=True)
        wait_until((slurm / "2.job").exists)
        seen = share_done("s.db")
        wait_until(lambda: share_done("s.db") > seen)
        driver.terminate()
        assert driver.wait(60) == 128 + signal.SIGTERM
    assert not leftovers(slurm)


SITE = {
    "SBATCH_PARTITION": "site",
    "SBATCH_ACCOUNT": "site",
    "SBATCH_QOS": "site",
    "SBATCH_JOB_NAME": "renamed",
    "SBATCH_ARRAY_INX": "0-9",
    "SBATCH_OUTPUT": "elsewhere.log",
    "SQUEUE_PARTITION": "another",
    "SCANCEL_ACCOUNT": "another",
}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ([], ["site", "site", "site"]),
        (["--queue", "q", "--account", "lab", "--sbatch", "--qos=long"], ["q", "lab", "long"]),
    ],
)
def test_what_is_typed_beats_the_site_and_no_variable_hides_a_job(slurm, typed, expected):
    (slurm / "plan").write_text("wait")
    with background([*OBZCP, "search", 27, *SLURM, *typed], env=os.environ | SITE) as driver:
        assert "Waiting for SLURM" in driver.stderr.readline()
        driver.terminate()
        assert driver.wait(60) == 128 + signal.SIGTERM
    (job,) = (json.loads(path.read_text()) for path in slurm.glob("*.json"))
    assert [job[flag] for flag in ("-p", "-A", "--qos")] == expected
    assert (job["-J"], job["-o"], "--array" in job) == ("obzcp", "worker-1.log", False)
    assert not leftovers(slurm)


def test_lines_of_set_up_and_a_port(slurm):
    (slurm / "plan").write_text("run")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    flags = ["--setup", "word='set up'", "--setup", 'echo "$word" > seen', "--port", port]
    assert run("search", 27, *SLURM, *flags).stdout == plain_output("search", 27)
    assert Path("seen").read_text() == "set up\n"
    assert f"tls://127.0.0.1:{port}" in (slurm / "1.script").read_text()


@pytest.mark.parametrize("option", ["--array=0-3", "--job=x", "-o log", "--wait", "qos"])
def test_an_option_that_would_strand_a_job(option):
    assert "--sbatch" in refusal("search", 27, *SLURM, "--sbatch", option)


def test_slurm_must_be_there():
    assert "sbatch" in refusal("search", 27, "--slurm", env={"PATH": ""})


@pytest.mark.parametrize("deaf", [False, True])
def test_only_a_job_that_stays_is_warned_of(slurm, caplog, deaf):
    folder = Folder(Path())
    (slurm / "2.json").write_text('{"-J": "obzcp"}')
    for mark in (folder.job_mark("1"), folder.job_mark("2"), slurm / "2.job"):  # Job 1 has ended.
        mark.touch()
    if deaf:
        (slurm / "deaf").touch()
    folder.close()
    (slurm / "deaf").unlink(missing_ok=True)
    assert ("Could not cancel" in caplog.text, leftovers(slurm)) == (deaf, ["2.job"] * deaf)
