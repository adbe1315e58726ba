"""The ends of each search's ranges, file systems without `flock`, and forks."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import obzcp
from obzcp import _version
from obzcp._locks import InUse, locked
from obzcp._runs.slurm.folder import Folder

fcntl = pytest.importorskip("fcntl")

ENDS = {
    "find": [{"length": n, "goal": "one"} for n in (3, 99)]
    + [
        {"length": n, "goal": "one", "zone": zone}
        for n in (3, 101, 125, 127)
        for zone in {1, n // 4 + 2, n // 2, n // 2 + 1}
    ],
    "odd": [{"length": n, "type": type} for n in (3, 99) for type in (1, 2)]
    + [{"length": n, "family": "staggered"} for n in (3, 123, 125)],
    "even": [
        {"length": n, "type": type, "zone": zone}
        for n in (2, 100)
        for type in (1, 2)
        for zone in (None, n // 2 + 1, n)
    ],
    "cross": [{"length": n, "cross": True, "zone": z} for n in (2, 64) for z in (None, 1, n // 2)],
    "slow": [{"length": n, "method": "paper"} for n in (3, 49)]
    + [{"length": n, "method": "brute", "type": t} for n in (2, 3) for t in (1, 2)],
}
TRY_UNITS = """
import sys, threading
from obzcp import InputError
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job
for arguments in eval(sys.argv[1]):
    task = Task.asked(**arguments)
    run_job(Job(task, 0, 0), Halt())
    for unit in {0, task.units - 1}:
        print(task, unit, flush=True)
        halt = Halt()
        threading.Timer(0.05, halt.set).start()
        try:
            run_job(Job(task, unit, unit + 1), halt)
        except InputError as error:
            assert "ask for a wider zone" in str(error)
"""


@pytest.mark.parametrize("name", ENDS)
def test_no_search_crashes_at_an_end_of_its_ranges(name):
    done = subprocess.run(
        [sys.executable, "-c", TRY_UNITS, repr(ENDS[name])],
        capture_output=True,
        text=True,
        timeout=280,
    )
    assert done.returncode == 0, (done.stdout.splitlines()[-1], done.stderr)
    assert len(done.stdout.splitlines()) >= len(ENDS[name])


def refusing(number):
    def refuse(*_):
        raise OSError(number, os.strerror(number))

    return refuse


@pytest.mark.parametrize("number", [524, errno.ENOSYS, errno.ENOLCK])
def test_without_flock_the_older_locks_serve(number, monkeypatch):
    monkeypatch.setattr(fcntl, "flock", refusing(number))
    assert obzcp.search(15, state="s.db").complete
    Folder(Path()).close()
    rival = "import fcntl; fcntl.lockf(open('lock', 'w'), fcntl.LOCK_EX | fcntl.LOCK_NB)"
    with locked(Path("lock")):
        with pytest.raises(InUse), locked(Path("lock")):
            pass
        assert subprocess.run([sys.executable, "-c", rival], capture_output=True).returncode
    assert os.listdir() == ["s.db"]


def test_with_no_locks_at_all_the_remedy_is_given(monkeypatch):
    for name in ("flock", "lockf"):
        monkeypatch.setattr(fcntl, name, refusing(524))
    for use in (lambda: obzcp.search(15, state="s.db"), lambda: Folder(Path())):
        with pytest.raises(obzcp.InputError, match=r"has no file locks: use a folder on another"):
            use()
    assert os.listdir() == []


FORK_WHILE_COMPILING = """
import multiprocessing, sys, obzcp
def stop(progress):
    if "numba" in sys.modules:
        raise KeyboardInterrupt
def classes(n):
    return len(obzcp.search(n, cross=True).pairs)
try:
    obzcp.search(30, cross=True, progress=stop)
except KeyboardInterrupt:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        print(pool.apply_async(classes, [18]).get(120))
"""


def test_a_fork_while_a_stopped_search_is_still_compiling():
    env = {**os.environ, "OBZCP_CACHE_DIR": "cache"}
    done = subprocess.run(
        [sys.executable, "-c", FORK_WHILE_COMPILING], capture_output=True, text=True, env=env
    )
    assert done.stdout == "20\n", done.stderr


def test_the_digest_covers_all_that_a_worker_imports_to_search(monkeypatch):
    copy = Path(shutil.copytree(Path(obzcp.__file__).parent, "obzcp"))
    monkeypatch.setattr(_version, "__file__", str(copy / "_version.py"))
    digests = {_version.search_digest.__wrapped__()}
    for name in ("_pair/notation.py", "_jit/words.py", "_search/units.py"):
        (copy / name).write_text("")
        digests.add(_version.search_digest.__wrapped__())
    assert len(digests) == 4
