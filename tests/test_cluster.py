"""Real Dask schedulers and workers, all on loopback."""

import contextlib
import json
import sys
from pathlib import Path

import pytest
from commands import OBZCP, background, plain_output, refusal, run, share_done, wait_until
from obzcp._runs.clients import job_options

import obzcp
from obzcp._runs import cluster

distributed = pytest.importorskip("distributed")

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
SEARCH = ("search", 47, "--peak", "any")


@contextlib.contextmanager
def dask_cluster(workers, *tls):
    """Gives the address, the scheduler's process and those of the workers."""
    with contextlib.ExitStack() as stack:
        log = stack.enter_context(Path("dask.log").open("w"))

        def start(program, *arguments):
            command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments]
            return stack.enter_context(background([*command, *LOCAL, *tls], stdout=log, stderr=log))

        scheduler = start("scheduler", "--port", 0, "--scheduler-file", "s.json")
        wait_until(lambda: Path("s.json").exists() and Path("s.json").read_text().endswith("}"))
        address = json.loads(Path("s.json").read_text())["address"]
        options = ["--nthreads", 1, "--no-nanny", "--local-directory", "."]
        yield address, scheduler, [start("worker", address, *options) for _ in range(workers)]


def test_a_worker_and_then_the_driver_are_killed():
    expected = run("table", "pairs", *SEARCH[1:]).stdout
    with dask_cluster(2) as (address, _, workers):
        command = [*SEARCH, "--state", "s.db", "--scheduler", address]
        eager = "from obzcp._runs import driver, cluster; from obzcp._cli.main import main;"
        eager += "driver._SAVE_SECONDS = 0; cluster.Cluster.chunk_seconds = 0.2; main()"
        with background([OBZCP[0], "-c", eager, *command]):
            wait_until(lambda: share_done("s.db") > 0.2)
            workers[0].kill()
            wait_until(lambda: share_done("s.db") > 0.5)
        assert share_done("s.db") < 1
        assert run(*command).stdout == expected


def test_tls_and_a_lost_scheduler():
    security = distributed.Security.temporary()
    flags = []
    for name, pem in [
        ("ca-file", security.tls_ca_file),
        ("cert", security.tls_client_cert),
        ("key", security.tls_client_key),
    ]:
        Path(name).write_text(pem)
        flags += [f"--tls-{name}", name]
    with dask_cluster(1, *flags) as (address, scheduler, _):
        assert address.startswith("tls://127.0.0.1")
        assert run("search", 27, "--scheduler", address, *flags).stdout == plain_output(
            "search", 27
        )
        assert "cannot reach" in refusal("search", 27, "--scheduler", address)
        command = [*OBZCP, "search", 71, "--state", "s.db", "--scheduler", address, *flags]
        with background(command) as driver:
            wait_until(lambda: share_done("s.db"))
            scheduler.kill()
            out, err = driver.communicate(timeout=120)
        assert (driver.returncode, out) == (1, "")
        assert "lost the Dask scheduler" in err.splitlines()[-1]
        assert "Traceback" not in err


def test_a_client_in_the_library(monkeypatch):
    with dask_cluster(1) as (address, _, _), distributed.Client(address) as client:
        for search in ({"method": "paper"}, {"method": "brute"}, {"family": "staggered"}):
            assert (
                obzcp.search(17, client=client, **search).pairs == obzcp.search(17, **search).pairs
            )
        monkeypatch.setattr(cluster, "build", lambda: "0.9+other")
        with pytest.raises(obzcp.SearchError, match=r"0\.9\+other"):
            obzcp.search(17, client=client)


def test_the_slurm_job_script():
    from dask_jobqueue.slurm import SLURMJob

    options = job_options("short", 8, "02:00:00", None, "lab")
    script = SLURMJob("tls://127.0.0.1:1", name="w", **options).job_script()
    for part in ("-p short", "-A lab", "--cpus-per-task=8", "-t 02:00:00", "--nthreads 8"):
        assert part in script
    assert "--dashboard-address 127.0.0.1:0" in script
    assert "#SBATCH --mem" not in script


def test_slurm_must_be_there():
    assert "sbatch" in refusal("search", 27, "--slurm", env={"PATH": ""})
