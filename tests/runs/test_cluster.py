"""Real Dask schedulers and workers, all on loopback."""

import contextlib
import functools
import json
import sys
from concurrent.futures import Future
from pathlib import Path
from types import SimpleNamespace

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

import obzcp
from obzcp._runs.dask import cluster, connecting

distributed = pytest.importorskip("distributed")

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
SEARCH = ("search", 47, "--peak", "any")


@contextlib.contextmanager
def dask_cluster(workers, *tls, preload=()):
    """Gives the address, the scheduler's process and those of the workers."""
    with contextlib.ExitStack() as stack:
        log = stack.enter_context(Path("dask.log").open("w"))

        def start(program, *arguments):
            command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments]
            return stack.enter_context(background([*command, *LOCAL, *tls], stdout=log, stderr=log))

        scheduler = start("scheduler", "--port", 0, "--scheduler-file", "s.json")
        wait_until(lambda: Path("s.json").exists() and Path("s.json").read_text().endswith("}"))
        address = json.loads(Path("s.json").read_text())["address"]
        options = ["--nthreads", 1, "--no-nanny", "--local-directory", ".", *preload]
        yield address, scheduler, [start("worker", address, *options) for _ in range(workers)]


def test_a_worker_and_then_the_driver_are_killed():
    expected = run("table", "pairs", *SEARCH[1:]).stdout
    with dask_cluster(2) as (address, _, workers):
        command = [*SEARCH, "--state", "s.db", "--scheduler", address]
        eager = "from obzcp._runs import driver; from obzcp._runs.dask import cluster;"
        eager += "from obzcp._cli.main import main;"
        eager += "driver._SAVE_SECONDS = 0; cluster.Cluster.chunk_seconds = 0.2; main()"
        with background([OBZCP[0], "-c", eager, *command]):
            wait_until(lambda: share_done("s.db") > 0.2)
            workers[0].kill()
            wait_until(lambda: share_done("s.db") > 0.5)
        assert share_done("s.db") < 1
        assert run(*command).stdout == expected
    assert has_the_catalogues_counts(SEARCH[1], "s.db")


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
        assert (driver.returncode, out) == (1, ""), err
        assert "lost the Dask scheduler" in err.splitlines()[-1]
        assert "Traceback" not in err


def cut_short(*_, **__):
    """What Dask raises, now and then, if the scheduler dies as a TLS connection opens."""
    raise ValueError("IOStream is not idle; cannot convert to SSL")


def test_a_scheduler_lost_in_the_middle_of_any_call(monkeypatch):
    with dask_cluster(1) as (address, _, _), distributed.Client(address) as client:
        client.wait_for_workers(1)
        for call in ("nthreads", "run", "submit", "_gather"):
            with monkeypatch.context() as patch:
                patch.setattr(client, call, cut_short)
                with pytest.raises(obzcp.SearchError, match="lost the Dask scheduler: ValueError"):
                    obzcp.search(17, client=client)
        monkeypatch.setattr(cluster.Cluster, "_probe", lambda *_: None)
        monkeypatch.setattr(cluster, "_REMOTE", "(1 // 0)")
        with pytest.raises(obzcp.SearchError, match="a Dask worker failed: ZeroDivisionError"):
            obzcp.search(17, client=client)


def test_an_error_in_closing_hides_neither_a_result_nor_an_error(monkeypatch):
    close = distributed.Client.close

    def close_badly(client, **options):
        if client.status != "closed":
            close(client, **options)
            cut_short()

    monkeypatch.setattr(distributed.Client, "close", close_badly)
    monkeypatch.setattr(connecting, "quiet", lambda: None)  # It would outlast this test.
    with dask_cluster(1) as (address, _, _):
        client = functools.partial(connecting.connect, address)
        assert obzcp.search(17, client=client).pairs == obzcp.search(17).pairs
        monkeypatch.setattr(distributed.Client, "submit", cut_short)
        with pytest.raises(obzcp.SearchError, match="lost the Dask scheduler"):
            obzcp.search(17, client=client)


def test_a_client_in_the_library(monkeypatch):
    with dask_cluster(1) as (address, _, _), distributed.Client(address) as client:
        for search in (
            {"method": "paper"},
            {"method": "brute"},
            {"family": "staggered"},
            {"type": 2},
        ):
            assert (
                obzcp.search(17, client=client, **search).pairs == obzcp.search(17, **search).pairs
            )
        assert obzcp.search(30, client=client).pairs == obzcp.search(30).pairs
        assert obzcp.find(47, client=client) == obzcp.find(47)
        for n in (26, 40):
            assert obzcp.search(n, golay=True, client=client, state=f"{n}.db").complete
            assert obzcp.rebuild(n, golay=True, state=f"{n}.db")  # Pairs, counts and colourings.
        monkeypatch.setattr(cluster, "build", lambda: "0.9+other")
        with pytest.raises(obzcp.SearchError, match=r"0\.9\+other"):
            obzcp.search(17, client=client)


NO_OBZCP = ("--preload", "import sys; sys.modules['obzcp'] = None")


def test_a_worker_without_obzcp_is_named(monkeypatch):
    with dask_cluster(1, preload=NO_OBZCP) as (address, _, (worker,)):
        with distributed.Client(address) as client:
            client.wait_for_workers(1)
            with pytest.raises(obzcp.SearchError, match=r"worker tcp://127\S+ cannot import obzcp"):
                obzcp.search(17, client=client)
            monkeypatch.setattr(cluster.Cluster, "_probe", lambda *_: None)  # It joined since.
            with pytest.raises(obzcp.SearchError, match="cannot import obzcp"):
                obzcp.search(17, client=client)
        assert worker.poll() is None


class Killing:
    """A client on whose workers the first tasks die."""

    status = "running"

    def __init__(self, deaths):
        self.deaths = deaths

    def nthreads(self):
        return {}

    def submit(self, function, *arguments, pure):
        future = Future()
        future.release = lambda: None
        self.deaths -= 1
        if self.deaths < 0:
            future.set_result(function(*arguments))
        else:
            future.set_exception(distributed.KilledWorker("task", SimpleNamespace(address=""), 3))
        return future


def test_work_that_died_with_its_workers_is_done_again():
    result = obzcp.search(27, peak="any", client=Killing(deaths=9))
    assert (result.complete, list(result.pairs)) == (True, obzcp.catalogue(27, peak="any"))
    with pytest.raises(obzcp.SearchError, match="keeps losing work"):
        obzcp.search(27, client=Killing(deaths=10**9))
