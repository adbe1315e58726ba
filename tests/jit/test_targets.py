"""The same source, compiled for other CPUs and with other caches."""

import os
import platform
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from commands import plain_output, run

from obzcp._jit import cache, target
from obzcp._search.halt import Halt
from obzcp._search.lifting import calls
from obzcp._search.task import Task

SEARCHES = [
    ("search", 39, "--peak", "any"),
    ("search", 53, "--peak", "any", "--shard", "5/200"),
    ("search", 61, "--peak", "any", "--shard", "4340/20000"),
    ("search", 43, "--type", 2),
    ("search", 44, "--zone", 24),
    ("search", 66, "--type", 2, "--zone", 52, "--shard", "5/20000"),
    ("search", 38, "--cross"),
    ("find", 55),
    ("find", 99, "--zone", 31),
]
TARGETS = {"haswell": ("avx2", 256), "x86-64": ("sse2", 128)}


@pytest.mark.skipif(sys.platform != "linux" or platform.machine() != "x86_64", reason="for x86-64")
@pytest.mark.parametrize("cpu", TARGETS)
def test_narrower_vectors_give_the_same_pairs(cpu):
    flag, bits = TARGETS[cpu]
    flags = Path("/proc/cpuinfo").read_text().split()
    if flag not in flags or (bits == 256 and "avx512f" not in flags):
        pytest.skip(f"this CPU has no {flag}, or nothing wider to compare it with")
    env = {"NUMBA_CPU_NAME": cpu, "NUMBA_CPU_FEATURES": ""}
    assert f"{bits} bits" in run("selftest", env=env).stdout
    for search in SEARCHES:
        assert run(*search, env=env).stdout == plain_output(*search)
        assert plain_output(*search).count("\n") > 1


AS_IF_512 = """
from obzcp._jit import target
target.VECTOR_BITS, target.REGISTERS = 512, 32
from obzcp._jit.vectors import WORDS
assert WORDS == 8
from obzcp._cli.main import main
main()
"""


@pytest.mark.skipif(target.VECTOR_BITS == 512, reason="every other test does that here")
def test_the_widest_vectors_give_the_same_pairs():
    """On a narrower CPU, LLVM splits each vector over several registers."""
    env = {**os.environ, "OBZCP_CACHE_DIR": "cache"}
    for search in SEARCHES:
        command = [sys.executable, "-c", AS_IF_512, *map(str, search)]
        done = subprocess.run(command, env=env, capture_output=True, text=True, check=True)
        assert done.stdout == plain_output(*search)


def test_no_writable_cache():
    Path("file").touch()
    done = run("search", 13, "--method", "paper", env={"OBZCP_CACHE_DIR": "file/cache"})
    assert done.stdout == plain_output("search", 13)
    assert "Compiling" in done.stderr


def test_the_cache_is_used_and_survives_damage():
    search, env = ("search", 13, "--method", "paper"), {"OBZCP_CACHE_DIR": "cache"}
    assert "Compiling" in run(*search, env=env).stderr
    (entry,) = Path("cache").iterdir()
    whole = entry.read_bytes()
    middle = len(whole) // 2
    for damaged in (whole[:middle], whole[:middle] + bytes(64 * [0xCC]) + whole[middle + 64 :]):
        entry.write_bytes(damaged)
        done = run(*search, env=env)
        assert "Compiling" in done.stderr
        assert done.stdout == plain_output("search", 13)
    assert "Compiling" not in run(*search, env=env).stderr
    assert list(Path("cache").iterdir()) == [entry]


@pytest.mark.parametrize(
    "search", ["search 31", "search 31 --type 2", "search 13 --method paper", "find 39"]
)
def test_a_compiled_search_does_not_load_numba(search):
    expected = run(*search.split()).stdout
    done = run(*search.split(), env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.stdout == expected
    assert "llvmlite" in done.stderr
    assert "numba" not in done.stderr


def test_code_is_kept_apart_for_each_cpu_and_setting(monkeypatch):
    paths = {cache.path_for("kernel"), cache.path_for("other")}
    for name in ("TRIPLE", "CPU", "FEATURES", "VECTOR_BITS", "SETTINGS"):
        monkeypatch.setattr(target, name, {"NUMBA_OPT": "1"} if name == "SETTINGS" else "another")
        paths.add(cache.path_for("kernel"))
    monkeypatch.setattr(cache, "search_digest", lambda: "another")
    assert len(paths | {cache.path_for("kernel")}) == 8


def test_code_under_another_name_is_not_used():
    code = cache.Code("symbol", b"\n\0\n")
    cache.write(Path("one"), code)
    assert cache.read(Path("one")) == code
    assert cache.read(Path("one").rename("two")) is None


@pytest.mark.parametrize("labels", [np.zeros(4, np.int32), np.zeros(8, np.int64)[::2]])
def test_a_kernel_refuses_an_array_that_it_would_misread(labels):
    with pytest.raises(TypeError):
        calls.run_kernel(Task(21), labels, Halt(), calls.FINISH)
