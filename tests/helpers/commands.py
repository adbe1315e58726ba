"""Run the command as a user would."""

import contextlib
import functools
import os
import subprocess
import sys
import threading
import time
from pathlib import Path

from obzcp import InputError
from obzcp._runs import state
from obzcp._search.halt import Halt

OBZCP = [sys.executable, "-m", "obzcp"]


def run(*arguments, status=0, env=None, **options):
    done = subprocess.run(
        [*OBZCP, *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=300,
        env={**os.environ, **(env or {})},
        **options,
    )
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done


def refusal(*arguments, status=2, **options):
    """The one line with which a command refuses."""
    done = run(*arguments, status=status, **options)
    assert done.stdout == ""
    (line,) = done.stderr.splitlines()
    return line


@functools.cache
def plain_output(*arguments):
    return run(*arguments).stdout


@contextlib.contextmanager
def background(command, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    with subprocess.Popen(list(map(str, command)), text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def share_done(path):
    try:
        ledger = state.load(Path(path))
    except InputError as error:
        assert "does not exist" in str(error) or "is empty" in str(error)
        return 0
    return ledger.done.size / ledger.task.units


def has_the_catalogues_counts(length, path):
    evidence = "table", "evidence", length
    return run(*evidence, "--state", path).stdout == run(*evidence).stdout


def halted_midway(kernel, report):
    """Call a kernel with a halt flag, which is raised once `report` shows it to be at work."""
    halt = Halt()
    thread = threading.Thread(target=kernel, args=[halt.word], daemon=True)
    thread.start()
    wait_until(lambda: report[1:].any())
    assert thread.is_alive()
    halt.set()
    thread.join(120)
    assert not thread.is_alive()
