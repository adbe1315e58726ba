"""The contract that every registered method must keep, and the choice among the methods."""

import dataclasses
import importlib
import re
import typing
from pathlib import Path

import pytest
import reference
from commands import run

import obzcp
from obzcp._pair.pair import code_of, from_code
from obzcp._pair.zones import CROSS, kind_of
from obzcp._search import registry, worker
from obzcp._search.gf2.limits import UNKNOWNS_IN_A_WORD
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.questions import ask
from obzcp._search.recheck import recheck
from obzcp._search.task import Task

every_scheme = pytest.mark.parametrize("scheme", registry.SCHEMES, ids=lambda scheme: scheme.name)
exhaustive = pytest.mark.parametrize(
    "scheme", [s for s in registry.SCHEMES if s.goal == "all"], ids=lambda scheme: scheme.name
)


def tasks_of(scheme, lengths):
    """A task for each question at these lengths that the scheme answers."""
    for n in lengths:
        for kind in ({}, {"type": 2}, {"cross": True}):
            for zone in (None, *range(max(2, n // 2 - 2), n + 1)[-70:]):
                try:
                    question = ask(
                        n, kind_of(kind.get("type", 1), "cross" in kind), zone, scheme.goal
                    )
                except obzcp.InputError:
                    continue
                if scheme.answers(question):
                    yield Task.of_scheme(scheme, length=n, zone=zone, **kind)


def found_in(task, start, stop, zone=0):
    return worker.run_job(worker.Job(task, start, stop, zone), Halt()).codes


def by_brute_force(question):
    """Every class that answers the question, or None if the references cannot list them."""
    n, least = question.length, question.least_zone
    if question.kind is CROSS:
        zones = reference.cross_classes(n, max(1, n // 2 - 2))
    elif least > n // 2:
        zones = reference.wide_classes(n, question.kind.value)
    else:
        return None
    least = max(zones.values()) if question.widest_only else least
    highest = question.highest_peak or 2 * n
    wide = (code for code, zone in zones.items() if zone >= least)
    return {
        code for code in wide if reference.peak(*(reference.chips(v, n) for v in code)) <= highest
    }


def is_as_expected(task, found, expected):
    """A family, or the search for one pair, gives only some. Other tests say which."""
    if task.goal == "one":
        return found and found <= expected
    return found == expected if task.family == "all" else found <= expected


@every_scheme
def test_a_method_agrees_with_brute_force(scheme):
    tasks = list(tasks_of(scheme, range(2, 15)))
    assert len(tasks) >= 3
    for task in tasks:
        found = found_in(task, 0, task.units)
        if (expected := by_brute_force(task.question)) is not None:
            assert is_as_expected(task, found, expected), task
            continue
        zones = [reference.zone(*(reference.chips(v, task.length) for v in code)) for code in found]
        assert min(zones) >= task.zone, task


@exhaustive
def test_each_pair_lies_in_the_unit_that_its_method_names(scheme):
    for search in (*scheme.samples, *(known.search for known in scheme.known if not known.unit)):
        task = Task.of_scheme(scheme, **search)
        named = {"method": scheme.method, "family": scheme.family}
        codes = sorted(map(code_of, obzcp.search(**search, **named).pairs))
        for code in codes[:: len(codes) // 20 + 1]:
            unit, zone = task.unit_of(code), task.kind.width(from_code(code, task.length))
            assert code in found_in(task, unit, unit + 1, zone * task.question.widest_only)


def test_the_unit_of_a_cross_pair_that_is_long_enough_to_have_parities():
    task = Task.asked(50, cross=True, zone=obzcp.catalogue(50, cross=True)[0].zone_cross)
    for code in map(code_of, obzcp.catalogue(50, cross=True)[::11]):
        assert code in found_in(task, task.unit_of(code), task.unit_of(code) + 1)


@every_scheme
def test_a_method_runs_a_unit_at_its_longest_length_and_refuses_a_longer(scheme):
    *_, task = tasks_of(scheme, range(scheme.longest - 3, scheme.longest + 1))
    unit = task.units // 3 if task.goal == "all" else 0
    recheck(found_in(task, unit, unit + 1), task.question)
    with pytest.raises(obzcp.InputError, match=f"stops at {scheme.longest}"):
        list(tasks_of(scheme, range(scheme.longest + 1, scheme.longest + 9)))


@every_scheme
def test_a_method_knows_an_answer_to_each_kind_of_question_and_fails_without_it(
    scheme, monkeypatch
):
    known = {type(Task.of_scheme(scheme, **known.search).question) for known in scheme.known}
    assert known == {type(task.question) for task in tasks_of(scheme, range(2, 19))}
    worker.check_known_answers.cache_clear()
    wrong = Harvest([] if any(known.classes for known in scheme.known) else [(3, 2)])
    monkeypatch.setattr(
        importlib.import_module(f"{scheme.package}.engine"), "find", lambda *_: wrong
    )
    with pytest.raises(obzcp.SearchError, match="known answer"):
        worker.check_known_answers(scheme.name)


def test_only_the_registry_imports_a_method():
    package = Path(obzcp.__file__).parent
    for path in package.rglob("*.py"):
        named = set(re.findall(r"_search\.methods\.(\w+)", path.read_text()))
        assert named <= {path.parent.name} or path == package / "_search/registry.py", path


def test_the_public_types_name_every_method_and_family():
    assert typing.get_args(registry.Method) == registry.METHODS
    assert typing.get_args(registry.Family) == registry.FAMILIES


@pytest.fixture
def add_method(monkeypatch):
    """Register a copy of the even search, with these changes."""

    def add(first=False, **changes):
        scheme = dataclasses.replace(
            registry.by_name("quads-1"),
            **{"name": "new-1", "method": "new", "preference": lambda _: 9} | changes,
            answers=lambda question: question.length % 2 == 0,
            known=registry.by_name("quads-1").known[1:],
            samples=({"length": 30},),
        )
        schemes = [scheme, *registry.SCHEMES] if first else [*registry.SCHEMES, scheme]
        monkeypatch.setattr(registry, "SCHEMES", schemes)

    return add


@pytest.mark.parametrize("first", [False, True])
@pytest.mark.parametrize("method", ["new", "lift"])
def test_a_new_default_is_used_and_strands_no_file(first, method, add_method):
    obzcp.search(30, state="old.db", shard=(0, 2))
    add_method(first, method=method)
    assert Task(30).scheme.name == "new-1"
    resumed = obzcp.search(30, state="old.db")
    assert (resumed.method, list(resumed.pairs)) == ("lift", obzcp.catalogue(30))
    assert obzcp.rebuild(30, method=method)
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.search(24, state="old.db", method=method)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"units": lambda _: 3000}, "3,000 units, not a power of two"),
        ({"units": lambda _: 2**63}, "9,223,372,036,854,775,808 work units"),
        (
            {"needs": lambda _: {UNKNOWNS_IN_A_WORD: 64}},
            "64 unknowns in a word, and 63 is the most",
        ),
        ({"preference": lambda _: 1}, "equal preference"),
    ],
)
def test_a_method_beyond_a_limit_is_refused(change, message, add_method):
    add_method(**change)
    with pytest.raises((obzcp.InputError, obzcp.SearchError), match=message):
        obzcp.search(30)


def test_printed_commands_name_a_method_that_is_not_the_default():
    run("rebuild", 13, "--method", "paper", "--into", "mine")
    assert '"obzcp search 13 --method paper --peak any"' in Path("mine/index.json").read_text()
