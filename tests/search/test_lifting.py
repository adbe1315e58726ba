"""Single work units of the kernel, at lengths that cannot be searched whole."""

import itertools

import lifting_model
import pytest
import reference
from commands import halted_midway

import obzcp
from obzcp._search import reporting, units
from obzcp._search.halt import Halt
from obzcp._search.lifting import calls
from obzcp._search.task import Task
from obzcp._search.units import label, label_step
from obzcp._search.worker import Job, run_job
from obzcp.constructions import by_insertion, golay_pair


def run_kernel(task, start, stop, halt=None, finish=calls.FINISH, **options):
    labels = units.labels(start, stop, task.label_bits)
    return calls.run_kernel(task, labels, halt or Halt(), finish, **options)


def classes_in(task, unit):
    return run_job(Job(task, unit, unit + 1), Halt()).codes


def unit_of(pair):
    bits = Task(pair.length).label_bits
    return lifting_model.label_of(pair.a, pair.b) * pow(label_step(bits), -1, 2**bits) % 2**bits


def assert_matches_the_model(n, unit, family="all"):
    task, half = Task(n, family=family), n // 2
    bits = task.label_bits
    if family == "all":
        candidates = lifting_model.general_unit(half, label(unit, bits))
    else:
        candidates = lifting_model.staggered_unit(half, label(unit, bits), bits)
    counts, classes = lifting_model.search(half, candidates)
    for finish in (calls.FINISH, calls.SLICED_FINISH):
        report = run_kernel(task, unit, unit + 1, finish=finish)
        assert (
            report[[reporting.CANDIDATES, reporting.SOLVABLE, reporting.SOLUTIONS]].tolist()
            == counts
        )
        found = [[reference.chips(v, n) for v in code] for code in calls.pairs_in(report, n)]
        assert {reference.canonical(*pair) for pair in found} == classes
    assert classes_in(task, unit) == classes
    return classes


@pytest.mark.parametrize("n", [21, 35, 43, 45, 47, 51, 53, 55, 57, 59, 61, 63, 65, 67, 69])
def test_units_against_a_plain_model(n):
    for unit in (0, 123456789 % Task(n).units)[n > 61 :]:
        assert_matches_the_model(n, unit)


@pytest.mark.parametrize("n", [57, 67, 73, 97, 125])
def test_staggered_units_against_the_model(n):
    task = Task(n, family="staggered")
    solvable = (
        unit
        for unit in range(1, task.units)
        if run_kernel(task, unit, unit + 1)[reporting.SOLVABLE]
    )
    for unit in (0, next(solvable, 1)):
        assert_matches_the_model(n, unit, "staggered")


def test_a_unit_with_pairs_past_64_bits():
    pair = by_insertion(golay_pair(32))
    assert reference.canonical(pair.a, pair.b) in assert_matches_the_model(65, unit_of(pair))


@pytest.mark.parametrize("append", [False, True])
@pytest.mark.parametrize("golay", [26, 32, 40])
def test_constructed_pairs_are_found_in_their_units(golay, append):
    pair = by_insertion(golay_pair(golay), append=append)
    unit = unit_of(pair)
    found = classes_in(Task(pair.length), unit)
    assert reference.canonical(pair.a, pair.b) in found


@pytest.mark.parametrize("n", [n for n in obzcp.census() if n > 41])
def test_catalogued_pairs_are_found_in_their_units(n):
    for pair in obzcp.catalogue(n, peak="any"):
        unit = unit_of(pair)
        assert reference.codes([pair])[0] in classes_in(Task(n), unit)


@pytest.mark.parametrize("n", [49, 55, 61, 71, 73, 83, 91])
def test_the_same_systems_are_solvable_however_a_space_is_cut(n):
    """The smallest parts here are one batch or less, which is neither cut nor steered."""
    task, counts = Task(n), [reporting.CANDIDATES, reporting.SOLVABLE, reporting.SOLUTIONS]
    units, bits = max(1, 2 ** (21 - n // 4)), n // 4 - 9
    whole = run_kernel(task, 1, 1 + units)[counts]
    parts = (run_kernel(task, 1, 1 + units, prefix_bits=bits, prefix=k) for k in range(2**bits))
    assert sum(part[counts] for part in parts).tolist() == whole.tolist()
    assert whole.all()


@pytest.mark.parametrize(
    ("n", "family"), [(35, "all"), (47, "all"), (57, "all"), (99, "staggered")]
)
def test_a_unit_gives_the_same_in_any_company(n, family):
    """Units are set up side by side, in groups that they seldom fill exactly."""
    task, counts = (
        Task(n, family=family),
        [reporting.CANDIDATES, reporting.SOLVABLE, reporting.SOLUTIONS],
    )
    edges = [0, 1, 3, 10, 19, 50, 82, 115, 180, 600]
    whole = run_kernel(task, 0, edges[-1])
    parts = [run_kernel(task, start, stop) for start, stop in itertools.pairwise(edges)]
    assert sum(part[counts] for part in parts).tolist() == whole[counts].tolist()
    assert sorted(r for part in parts for r in reporting.records(part)) == sorted(
        reporting.records(whole)
    )
    assert whole[reporting.CANDIDATES]


@pytest.mark.parametrize(
    ("n", "family"),
    [(41, "all"), (45, "all"), (49, "all"), (63, "all"), (103, "staggered"), (105, "staggered")],
)
def test_the_sieve_lets_few_through(n, family):
    """Also where a space is less than a batch, and where the twins' matrices hardly differ."""
    report = run_kernel(Task(n, family=family), 1, 201)
    assert 100 * report[reporting.SURVIVORS] < report[reporting.CANDIDATES]


def test_a_full_report_is_not_cut_short():
    task = Task(21)
    small, large = (run_kernel(task, 0, task.units, capacity=size) for size in (3, 1000))
    assert small[reporting.FOUND] == 716 // 2
    assert reporting.records(small) == reporting.records(large)


def test_halt_stops_a_running_kernel():
    task, report = Task(99), reporting.blank(10)
    labels, finish = units.labels(1, 5000, task.label_bits), calls.FINISH.address
    halted_midway(
        lambda halt: calls.SEARCH(49, 0, labels, len(labels), 0, 0, finish, halt, report), report
    )
    assert 0 < report[reporting.CANDIDATES] < 2500 * 2**23  # Each unit has about 2^23.5.


@pytest.mark.parametrize("bits", range(12))
def test_labels_cover_every_value_once(bits):
    assert sorted(label(unit, bits) for unit in range(2**bits)) == list(range(2**bits))


def test_shards_are_near_equal_in_work():
    task = Task(39)
    edges = [task.units * i // 37 for i in range(38)]
    work = [run_kernel(task, edges[i], edges[i + 1])[reporting.CANDIDATES] for i in range(37)]
    assert max(work) < 1.05 * min(work)
