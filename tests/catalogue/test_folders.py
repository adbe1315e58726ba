"""A catalogue folder loses nothing, to other writers or to a kill, and says how to mend damage."""

import contextlib
import itertools
import json
import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from catalogues import forgotten_pair
from commands import OBZCP, background, refusal

import obzcp
from obzcp._catalogue import index, saving, store

FOLDER = Path("mine")


@pytest.fixture
def records(monkeypatch):
    """Two pairs of length 87 that beat a catalogue without that length: the narrower first."""
    wide = forgotten_pair(87, monkeypatch)
    narrow = obzcp.find(87, zone=32)
    assert obzcp.widest(87).zone < narrow.zone < wide.zone
    return narrow, wide


def test_many_processes_at_once():
    lengths = range(5, 17, 2)
    obzcp.search(5)  # Or each would compile.
    with contextlib.ExitStack() as stack:
        with saving.sole_writer(FOLDER):  # So that they all start from the same index.
            writers = [
                stack.enter_context(background([*OBZCP, "rebuild", n, "--into", FOLDER]))
                for n in lengths
            ]
        assert [writer.wait(240) for writer in writers] == [0] * len(lengths)
    entries = index.read_index(FOLDER)
    assert [index.read_pairs(FOLDER, e) for e in entries] == [store.load(n) for n in lengths]


def test_many_threads_at_once():
    entries = [store.entries()[n] for n in range(2, 26)]

    def add(entry):
        pairs = store.load(entry["length"])
        with saving.sole_writer(FOLDER):
            saving.save(FOLDER, entry, pairs)

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(add, entries))
    assert index.read_index(FOLDER) == entries


def test_a_record_is_judged_against_what_is_there_when_it_is_written(records, monkeypatch):
    narrow, wide = records
    turn, waiting = saving.sole_writer, threading.Event()
    with ThreadPoolExecutor(1) as pool:
        obzcp.record(wide, "wide", into="other")
        with turn(FOLDER):
            monkeypatch.setattr(saving, "sole_writer", lambda f: waiting.set() or turn(f))
            late = pool.submit(obzcp.record, narrow, "narrow", into=FOLDER)
            assert waiting.wait(60)
            shutil.copytree("other", FOLDER, dirs_exist_ok=True)
        with pytest.raises(obzcp.InputError, match="no record"):
            late.result()
    assert obzcp.widest(87, catalogue=FOLDER).credit == "wide"


def killed_at(step, function):
    """Run it in a child that dies at that write, rename or removal. True if it got so far."""
    if pid := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        assert status in (0, 9)
        return status == 9
    try:
        steps = itertools.count()
        for name in ("fsync", "replace", "unlink", "mkdir"):

            def mortal(*arguments, call=getattr(os, name), **named):  # noqa: B008
                return os._exit(9) if next(steps) == step else call(*arguments, **named)

            setattr(os, name, mortal)
        function()
        os._exit(0)
    finally:
        os._exit(1)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("replacing", [False, True])
def test_a_kill_at_any_step_loses_nothing(records, replacing):
    narrow, wide = records
    seen = set()
    for step in itertools.count():
        folder = Path(f"mine{step}")
        folder.mkdir()
        if replacing:
            obzcp.record(narrow, "narrow", into=folder)
        killed = killed_at(step, lambda folder=folder: obzcp.record(wide, "wide", into=folder))
        seen.add(credit := obzcp.widest(87, catalogue=folder).credit)
        obzcp.rebuild(5, into=folder)
        assert obzcp.widest(87, catalogue=folder).credit == credit
        assert not list(folder.glob("*.new"))
        if not killed:
            break
    assert seen == {"narrow" if replacing else None, "wide"}


def test_a_reader_keeps_the_pair_that_was_there_when_it_began(records):
    from obzcp._catalogue.known import known

    obzcp.record(records[0], "narrow", into=FOLDER)
    reader = known(FOLDER)
    obzcp.record(records[1], "wide", into=FOLDER)
    assert reader.has(records[0])


def test_a_damaged_folder_says_how_to_mend_it(records):
    obzcp.record(records[1], "wide", into=FOLDER)
    (FOLDER / "record-087.txt").write_text("1 1\n")
    assert "remove its entry from index.json" in refusal(
        "best", 57, "--catalogue", FOLDER, status=1
    )
    (FOLDER / "index.json").unlink()
    for command in (["widest", 87, "--catalogue"], ["rebuild", 5, "--into"]):
        assert "has record-087.txt but no index.json" in refusal(*command, FOLDER)


@pytest.mark.parametrize(
    "change",
    [
        {"command": 5}, {"length": 0}, {"length": 1 << 40}, {"length": 7.0}, {"type": 4},
        {"type": [1]}, {"type": True}, {"zone": 0}, {"zone": 99}, {"zone": None}, {"classes": -1},
        {"least_zone": "x"}, {"credit": None}, {"family": "../x"}, {"sha256": "../x"},
    ],
    ids=str,
)  # fmt: skip
def test_a_hand_edited_index_has_its_fault_named(change):
    FOLDER.mkdir()
    searches = [store.entries()[5], store.entries()[7] | change]
    (FOLDER / "index.json").write_text(json.dumps({"format_version": 2, "searches": searches}))
    with pytest.raises(
        obzcp.InputError, match=f"entry 2 cannot have the {next(iter(change))} .*: correct"
    ):
        obzcp.widest(7, catalogue=FOLDER)
