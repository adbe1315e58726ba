"""Writing, and reading back what we and other programs write."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
import scipy.io
import sigmf
from hypothesis import given
from hypothesis import strategies as st
from places import DATA
from reference import chips

import obzcp
from obzcp import Pair

# Neither sequence is its own reversal or negation, so bit order and sign both show.
A, B = [-1, -1, -1, 1, -1], [1, 1, -1, 1, -1]
PAIR = Pair(A, B)
SUFFIXES = [
    ".csv",
    ".json",
    ".md",
    ".tex",
    ".txt",
    ".h",
    ".npy",
    ".mat",
    ".sigmf",
    ".sigmf-meta",
    ".v",
    ".wav",
]


def pairs_of(n):
    value = st.integers(0, 2**n - 1) | st.sampled_from([0, 1, 0x11 % 2**n, 0xB10 % 2**n])
    return st.builds(lambda a, b: Pair(chips(a, n), chips(b, n)), value, value)


LENGTHS = st.integers(1, 14) | st.integers(1, 140)
ONE_LENGTH = LENGTHS.flatmap(lambda n: st.lists(pairs_of(n), min_size=1, max_size=6))
ANY_LENGTHS = st.lists(LENGTHS.flatmap(pairs_of), min_size=1, max_size=6)


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".table"])
@given(data=st.data())
def test_round_trip(suffix, data):
    pairs = data.draw(ONE_LENGTH if suffix == ".npy" else ONE_LENGTH | ANY_LENGTHS)
    obzcp.write(pairs, f"p{suffix}", format="table" if suffix == ".table" else None)
    assert obzcp.read(f"p{suffix}") == pairs


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_our_own_files_need_no_guess(suffix, caplog):
    pairs = [Pair.from_hex("011", "101", 9), Pair.from_hex("1E8", "14C")]
    obzcp.write(pairs, f"p{suffix}")
    assert obzcp.read(f"p{suffix}") == pairs
    assert not caplog.text


@pytest.mark.parametrize("path", sorted(DATA.glob("pairs-v1.*")))
def test_version_1_files_open(path):
    assert obzcp.read(path) == [PAIR]


def written(suffix, pairs=PAIR):
    obzcp.write(pairs, f"p{suffix}")
    return Path(f"p{suffix}")


def test_text_formats_exactly():
    assert written(".txt").read_text() == "---+- ++-+-\n"
    head, row = written(".csv").read_text().splitlines()
    assert head == "length,a,b,kind,zone,peak,psc,adf_a,adf_b,cdf"
    assert row.startswith("5,0x1D,0x05,optimal-ii,1,2,")
    (record,) = json.loads(written(".json").read_text())["pairs"]
    assert list(record) == head.split(",")
    assert (record["a"], record["b"]) == ("0x1D", "0x05")
    assert r" 5 & \texttt{1D} & \texttt{05} & Optimal Type-II & " in written(".tex").read_text()
    assert " 5 | 1D | 05 | " in written(".md").read_text()


def test_a_spreadsheet_keeps_every_cell():
    pairs = [Pair.from_hex("1E8", "14C"), Pair.from_hex("144E4E10", "114693FA"), PAIR]
    for row in csv.DictReader(io.StringIO(written(".csv", pairs).read_text())):
        assert not any(cell.startswith(tuple("=+-@")) for cell in row.values())
        assert row["a"].startswith("0x") and row["b"].startswith("0x")


def test_numpy_and_scipy_load_ours():
    assert np.load(written(".npy")).tolist() == [[A, B]]
    variables = scipy.io.loadmat(written(".mat"))
    assert (variables["a"].tolist(), variables["b"].tolist()) == ([A], [B])
    assert b"Created on" not in Path("p.mat").read_bytes()


@pytest.mark.parametrize("suffix", [".sigmf", ".sigmf-meta"])
def test_sigmf_validates_ours(suffix):
    recording = sigmf.fromfile(str(written(suffix)))
    recording.validate()
    assert recording.read_samples().tolist() == A + B


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_a_c_compiler_reads_the_header():
    written(".h")
    Path("main.c").write_text(
        '#include <stdio.h>\n#include "p.h"\n#include "p.h"\nint main(void) {'
        'for (int i = 0; i < 5; i++) printf("%d %d ", obzcp_5_0_a[i], obzcp_5_0_b[i]); }\n'
    )
    subprocess.run(["cc", "-std=c99", "-Wall", "-Werror", "main.c", "-o", "main"], check=True)
    printed = list(map(int, subprocess.check_output("./main").split()))
    assert (printed[::2], printed[1::2]) == (A, B)


@pytest.mark.parametrize(
    "save",
    [
        lambda f: np.save(f, [A, B]),
        lambda f: np.save(f, np.transpose([A, B]).astype(float)),
        lambda f: np.save(f, np.array([A, B]) < 0),
        lambda f: np.save(f, np.array([A, B], complex)),
        lambda f: np.savez(f, A, B),
        lambda f: np.savez_compressed(f, b=B, a=A, N=5),
        lambda f: np.savetxt(f, np.transpose([A, B]), header="a b", delimiter=","),
        lambda f: scipy.io.savemat(f, {"Ga": A, "Gb": B, "fs": 1e6}, oned_as="column"),
        lambda f: scipy.io.savemat(f, {"pair": {"a": A, "b": B}}),
        lambda f: scipy.io.savemat(f, {"pair": [A, B]}),
    ],
)
def test_we_load_theirs(save):
    file = io.BytesIO()
    save(file)
    file.seek(0)
    assert obzcp.read(file) == [PAIR]


class Trap:
    def __reduce__(self):
        return os.mkdir, ("sprung",)


def test_nothing_is_unpickled_or_evaluated():
    np.save("p.npy", np.array([Trap()]))
    np.savez("p.npz", a=np.array([Trap()]))
    Path("p.py").write_text("import os; os.mkdir('sprung')")
    for name in ("p.npy", "p.npz", "p.py"):
        with pytest.raises(obzcp.InputError):
            obzcp.read(name)
    assert not Path("sprung").exists()


@pytest.mark.parametrize("suffix", [".npy", ".mat", ".sigmf"])
def test_a_cut_binary_file_is_refused(suffix):
    path = written(suffix)
    path.write_bytes(path.read_bytes()[: {".npy": -3, ".mat": -20, ".sigmf": 1600}[suffix]])
    with pytest.raises(obzcp.InputError, match=r"p\."):
        obzcp.read(path)


def test_a_failed_write_leaves_the_old_file_alone(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    Path("p.csv").write_text("mine")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(obzcp.InputError, match="No space"):
        obzcp.write(PAIR, "p.csv")
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("p.csv", "mine")]


def test_npy_refuses_mixed_lengths():
    with pytest.raises(obzcp.InputError, match="one length"):
        obzcp.write([PAIR, Pair([1], [1])], "p.npy")


@pytest.mark.parametrize("n", [1025, 1281, 65536])
def test_long_verilog_is_a_concatenation_of_short_literals(n):
    pair = obzcp.Pair(*np.random.default_rng(n).choice([1, -1], (2, n)))
    obzcp.write(pair, "long.vh")
    literals = re.findall(r"(\d+)'h(\w+)", Path("long.vh").read_text())
    assert max(int(bits) for bits, _ in literals) == 256
    bits = "".join(f"{int(digits, 16):0{size}b}" for size, digits in literals)
    assert bits == "".join("01"[chip < 0] for chip in [*pair.a.tolist(), *pair.b.tolist()])
    assert obzcp.read("long.vh") == [pair]
