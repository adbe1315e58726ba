"""Arrays, workbooks, recordings and pipes that other programs made."""

import hashlib
import io
import json
import os
import struct
import subprocess
import sys
import threading
import time
import warnings
import wave
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import scipy.io
import scipy.sparse
import sigmf
from commands import refusal, run
from scipy.io import wavfile

import obzcp
from obzcp import Pair

PAIRS = obzcp.catalogue(13)[:3]
STACK = np.array([[pair.a, pair.b] for pair in PAIRS], float)
A, B = STACK[0]


def saved(save, value, **options):
    file = io.BytesIO()
    save(file, value, **options)
    file.seek(0)
    return file


@pytest.mark.parametrize("count", [1, 2, 3])
@pytest.mark.parametrize("axes", [(0, 1, 2), (0, 2, 1), (1, 2, 0), (2, 1, 0)])
@pytest.mark.parametrize("kind", [float, np.int8])
def test_a_stack_along_any_axis(count, axes, kind):
    stack = STACK[:count].transpose(axes).astype(kind).copy()
    assert obzcp.read(saved(np.save, stack)) == PAIRS[:count]
    assert obzcp.read(saved(scipy.io.savemat, {"codes": stack})) == PAIRS[:count]


def test_the_axis_of_a_stack_can_be_set_and_is_never_guessed_for_a_verdict():
    np.save("p.npy", STACK.transpose(2, 1, 0))
    assert "guess" in run("verify", "p.npy", "--require", "optimal", status=2).stderr
    run("verify", "p.npy", "--require", "optimal", "--length", 13)
    assert [pair.length for pair in obzcp.read("p.npy", length=3)] == [3] * 13


def test_a_malformed_header_is_named_without_an_address():
    header = b"{'descr': f(), 'fortran_order': False, 'shape': (2, 4)}\n"
    Path("p.npy").write_bytes(b"\x93NUMPY\x01\x00" + bytes([len(header), 0]) + header)
    with pytest.raises(obzcp.InputError, match=r"can be read: malformed [^<]*$"):
        obzcp.read("p.npy")


def test_several_arrays_in_one_npy():
    with Path("p.npy").open("wb") as file:
        for pair in STACK:
            np.save(file, pair)
    assert obzcp.read("p.npy") == PAIRS
    Path("p.npy").write_bytes(Path("p.npy").read_bytes() + b"more")
    with pytest.raises(obzcp.InputError, match="other data follows"):
        obzcp.read("p.npy")


@pytest.mark.parametrize("version", ["4", "5"])
def test_sparse_and_unrelated_variables(version):
    variables = {"a": A, "t": np.linspace(0, 9, 13), "b": scipy.sparse.csc_matrix(B), "s": "face"}
    assert obzcp.read(saved(scipy.io.savemat, variables, format=version)) == PAIRS[:1]


def test_cells():
    cells = np.empty((2, 3), object)
    for side, i in np.ndindex(cells.shape):
        cells[side, i] = STACK[i, side]
    assert obzcp.read(saved(scipy.io.savemat, {"bank": cells})) == PAIRS
    assert obzcp.read(saved(scipy.io.savemat, {"bank": cells.T})) == PAIRS


def test_reading_leaves_the_warning_filters_alone(monkeypatch):
    data, before, seen = saved(scipy.io.savemat, {"a": A, "b": B}).read(), warnings.filters[:], []
    load = scipy.io.loadmat
    monkeypatch.setattr(
        scipy.io, "loadmat", lambda *a, **k: seen.append(warnings.filters[:]) or load(*a, **k)
    )
    with ThreadPoolExecutor(4) as pool:
        assert all(r == PAIRS[:1] for r in pool.map(obzcp.read, map(io.BytesIO, [data] * 20)))
    assert [*seen, warnings.filters] == [before] * 21


@pytest.mark.parametrize("blocking", [True, False])
def test_an_unbuffered_pipe_is_read_to_its_end(blocking):
    ours, theirs = os.pipe()
    os.set_blocking(ours, blocking)

    def send():
        with os.fdopen(theirs, "w") as pipe:
            for pair in PAIRS:
                print(*pair.hex, file=pipe, flush=True)
                time.sleep(0.05)

    threading.Thread(target=send).start()
    with os.fdopen(ours, "rb", buffering=0) as pipe:
        assert obzcp.read(pipe) == PAIRS


def recording(notes, samples, datatype="cf32_le", **header):
    Path("p.sigmf-data").write_bytes(samples.tobytes())
    header = {"core:datatype": datatype, **{f"core:{key}": value for key, value in header.items()}}
    notes = [{f"core:{key}": value for key, value in note.items()} for note in notes]
    Path("p.sigmf-meta").write_text(json.dumps({"global": header, "annotations": notes}))
    return obzcp.read("p.sigmf-meta")


def test_sigmf_labels_say_what_goes_together():
    notes = [
        {"sample_start": 13 * i, "sample_count": 13, "label": label}
        for i, label in enumerate(["Ga1", "Ga2", "Gb1", "Gb2"])
    ]
    assert recording(notes, STACK[:2].swapaxes(0, 1).astype("<c8")) == PAIRS[:2]


def test_sigmf_with_an_offset_no_counts_and_a_checksum_in_capitals():
    samples = np.r_[A, 0, 0, B].astype(">i2") * np.int16(900)
    checksum = hashlib.sha512(samples.astype(">i2").tobytes()).hexdigest().upper()
    notes = [{"sample_start": 500}, {"sample_start": 515}]
    assert (
        recording(notes, samples.astype(">i2"), "ri16_be", offset=500, sha512=checksum) == PAIRS[:1]
    )


@pytest.mark.parametrize("suffix", [".wav", ".sigmf", ".sigmf-meta"])
def test_samples_per_chip_read_back(suffix, caplog):
    pairs = [Pair([1, 1, -1, -1], [1, 1, 1, 1]), Pair([1, 1], [-1, -1])]
    for repeats in (1, 3):
        obzcp.write(pairs, f"p{suffix}", samples_per_chip=repeats)
        assert obzcp.read(f"p{suffix}") == pairs
    assert not caplog.text


def test_others_read_our_oversampled_files():
    run("convert", "+-+", "++-", "--samples-per-chip", 2, "-o", "p.wav")
    with wave.open("p.wav") as file:
        frames = np.frombuffer(file.readframes(99), "<i2").reshape(-1, 2)
    assert np.sign(frames.T).tolist() == [[1, 1, -1, -1, 1, 1], [1, 1, 1, 1, -1, -1]]
    run("convert", "p.wav", "--samples-per-chip", 3, "-o", "p.sigmf")
    theirs = sigmf.fromfile("p.sigmf")
    theirs.validate()
    assert theirs.read_samples().tolist() == np.repeat([1, -1, 1, 1, 1, -1], 3).tolist()
    assert "not csv" in refusal("best", 5, "--samples-per-chip", 2, "-o", "p.csv")


@pytest.mark.parametrize(
    "levels",
    [np.array([-0.7, 0.7], "f4"), np.array([-32768, 32767], "i2"), np.array([0, 255], "u1")],
)
def test_wav_files_of_one_sequence_each(levels):
    for name, chips in (("a", A), ("b", B)):
        wavfile.write(f"{name}.wav", 8000, np.repeat(levels[(chips > 0) * 1], 4))
    done = run("convert", "b.wav", "a.wav")
    assert obzcp.read(io.StringIO(done.stdout)) == PAIRS[:1]
    assert "every 4 samples" in done.stderr
    run("verify", "a.wav", "b.wav", "--require", "optimal", status=2)
    run("verify", "a.wav", "b.wav", "--require", "optimal", "--samples-per-chip", 4)


def test_a_tone_is_not_a_sequence():
    with pytest.raises(obzcp.InputError, match="two opposite levels"):
        tone = np.cos(np.arange(64) / 64).astype("f4")
        obzcp.read(saved(lambda f, x: wavfile.write(f, 8000, x), tone))


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    return saved(lambda file, _: book.save(file), None)


def test_workbooks():
    assert obzcp.read(workbook([["a", "b"], *STACK[0].T.tolist()], STACK[1].tolist())) == PAIRS[:2]
    rows = [["My pairs"], [], ["N", "a", "b"], [13, "1F35", 1709]]
    assert obzcp.read(workbook(rows)) == [Pair.from_hex("1F35", "1709")]
    with pytest.raises(obzcp.InputError, match=r"line 2.*spreadsheet"):
        obzcp.read(workbook([["a", "b"], [1e8, "14C"]]))


def mat_of_empty_cells(count, declared):
    header = struct.pack("<4I", 6, 8, 1, 0) + struct.pack("<2I2i", 5, 8, 1, declared)
    inner = header + struct.pack("<2I", 1, 0) + struct.pack("<2I", 14, 0) * count
    outer = struct.pack("<4I2I2i2H4s", 6, 8, 1, 0, 5, 8, 1, 1, 1, 1, b"c")
    outer += struct.pack("<2I", 14, len(inner)) + inner
    packed = zlib.compress(struct.pack("<2I", 14, len(outer)) + outer)
    return (
        b"MATLAB 5.0 MAT-file".ljust(124) + b"\0\1IM" + struct.pack("<2I", 15, len(packed)) + packed
    )


def far_corner():
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1000000"] = 1
    return saved(lambda file, _: book.save(file), None).read()


@pytest.mark.parametrize(
    "make",
    [
        lambda: saved(np.savez_compressed, np.ones((2**25, 2), np.int8)).read(),
        lambda: mat_of_empty_cells(4_000_000, 4_000_000),
        lambda: mat_of_empty_cells(1, 2**30),
        lambda: saved(scipy.io.savemat, {"a": scipy.sparse.csc_matrix((2**30, 4))}).read(),
        far_corner,
        lambda: b"1,-1\n" * 9_000_000,
        lambda: b"a,b\n" + b"1,-1\n" * 5_000_000,
        lambda: b"1," * 20_000_000,
        lambda: b"[" + b"1," * 20_000_000 + b"1]",
        lambda: b'{"a": "7", "b": "5"}\n' * 1_000_000,
        lambda: b"int a[] = {1, 1, -1};\n" * 1_000_000,
    ],
)
def test_input_past_a_limit_is_refused_before_it_is_expanded(make):
    Path("big").write_bytes(make())
    measured = (
        "import obzcp, sys, tracemalloc, scipy.io; tracemalloc.start()\n"
        "try: obzcp.read('big')\n"
        "except obzcp.InputError as e: print(tracemalloc.get_traced_memory()[1], e)"
    )
    peak, message = subprocess.check_output([sys.executable, "-c", measured], text=True).split(
        " ", 1
    )
    assert "limit" in message
    assert int(peak) < 40_000_000 + 3 * Path("big").stat().st_size
