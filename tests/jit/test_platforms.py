"""Small stacks, settings that differ between runs, and a compiler that has changed."""

import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest
from commands import plain_output, refusal, run

from obzcp._jit import cache

SEARCHES = ["search 37", "find 39", "search 31 --type 2", "search 30 --cross", "find 41 --zone 18"]
IN_A_SMALL_THREAD = """
import threading, obzcp
threading.stack_size(512 * 1024)
thread = threading.Thread(target=lambda: print(len(obzcp.search(37, threads=1).pairs)))
thread.start()
thread.join()
print(threading.stack_size())
"""


@pytest.mark.parametrize("search", SEARCHES)
def test_a_small_stack(search):
    resource = pytest.importorskip("resource")

    def limit():
        resource.setrlimit(resource.RLIMIT_STACK, (512 * 1024,) * 2)

    assert run(*search.split(), preexec_fn=limit).stdout == plain_output(*search.split())


def test_a_callers_small_thread():
    done = subprocess.run([sys.executable, "-c", IN_A_SMALL_THREAD], capture_output=True, text=True)
    assert done.stdout.split() == ["2", str(512 * 1024)], done.stderr


@pytest.mark.skipif(platform.machine() != "x86_64", reason="for x86-64")
def test_a_settings_file_in_one_folder_does_not_spoil_the_cache():
    pytest.importorskip("yaml")
    env, long = {"OBZCP_CACHE_DIR": str(Path("cache").absolute())}, "search 61 --shard 7/20000"
    Path("generic").mkdir()
    Path("generic/.numba_config.yaml").write_text("cpu_name: generic\n")
    assert run("search", 37, cwd="generic", env=env).stdout == plain_output("search", 37)
    generic = set(Path("cache").iterdir())
    assert run(*long.split(), env=env).stdout == plain_output(*long.split())
    own = set(Path("cache").iterdir()) - generic
    assert any(path.name.startswith("_search.lifting.kernel") for path in own)


def test_a_compiler_whose_insides_have_moved():
    Path("site").mkdir()
    Path("site/sitecustomize.py").write_text(
        "import numba.core.compiler_lock as moved\ndel moved.global_compiler_lock\n"
    )
    path = os.pathsep.join(filter(None, ["site", os.environ.get("PYTHONPATH")]))
    line = refusal("search", 37, env={"PYTHONPATH": path, "OBZCP_CACHE_DIR": "cache"})
    assert "cannot compile with numba" in line


def test_a_folder_that_denies_writing_is_tried_once(monkeypatch):
    """As on Windows, where `os.access` calls such a folder writable."""
    tries = []

    def denied(path, *_, **__):
        tries.append(path)
        assert len(tries) == 1
        raise PermissionError

    path = Path("kernel.code")
    with monkeypatch.context() as patch:
        patch.setattr(os, "open", denied)
        patch.setattr(os, "name", "nt")
        writable = cache.is_writable(path)
    assert (writable, len(tries)) == (False, 1)
