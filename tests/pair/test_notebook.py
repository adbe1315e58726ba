"""The library, as it is used from a notebook."""

import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from commands import run

import obzcp


def test_unpacking_gives_arrays_that_do_not_overflow():
    a, b = pair = obzcp.best(129)
    assert (a @ a, np.correlate(b, b, "full").max()) == (129, 129)
    assert (pair.a.dtype, np.asarray(pair).dtype, obzcp.Pair(a, b)) == (np.int8, np.int8, pair)
    a[0] *= -1
    assert pair == obzcp.best(129) != obzcp.Pair(a, b)


def test_a_pair_from_signs():
    assert obzcp.Pair("+++-", "+ + \N{MINUS SIGN} +") == obzcp.Pair([1, 1, 1, -1], [1, 1, -1, 1])
    for text in ("1F35", "", "0101"):
        with pytest.raises(obzcp.InputError, match="from_hex"):
            obzcp.Pair(text, text)


def test_reprs_are_short_and_say_what_matters():
    pair = obzcp.Pair("+++-", "++-+")
    assert eval(repr(pair), vars(obzcp)) == pair
    assert repr(obzcp.best(57)) == "<BestPair of length 57: optimal, zone 29, peak 2, PSC 1.0328>"
    assert "1186 of 1186 classes listed, complete" in repr(obzcp.search(25, peak="any"))
    results = obzcp.search(25, peak="any"), obzcp.widest(4095), obzcp.widest(4095).mate()
    assert all(len(repr(result)) < 100 for result in (*results, obzcp.audit(5)))


@pytest.mark.parametrize("n", [1, 3, 64, 1023])
def test_a_notebook_gets_the_figures_the_recipe_and_a_picture(n):
    pair = obzcp.widest(n)
    page = ElementTree.fromstring(pair._repr_html_())
    assert all(text in "".join(page.itertext()) for text in (pair.recipe, f"peak {pair.peak}"))
    assert (page.find("svg") is not None) == (pair.peak > 0)
    assert ElementTree.fromstring(obzcp.search(9)._repr_html_()).find(".//svg") is not None


def test_dicts_have_the_figures_of_verify():
    (row,) = obzcp.to_dicts(obzcp.Pair.from_hex("1F35", "1709"))
    head, cells = run("verify", "0x1F35", "0x1709", "--format", "csv").stdout.splitlines()
    printed = dict(zip(head.split(","), cells.split(","), strict=True))
    assert printed.keys() - row.keys() == {"name_a", "name_b", "line"}
    assert all(
        printed[k] == str(round(v, 10) if isinstance(v, float) else v) for k, v in row.items()
    )


@pytest.mark.parametrize("field", ["pmepr", "adf_b", "zone_ii"])
def test_a_table_sorted_by_any_figure(field):
    run("table", "pairs", 21, "--peak", "any", "--sort", field, "-o", "t.csv")
    pairs = obzcp.read("t.csv")
    assert set(pairs) == set(obzcp.catalogue(21, peak="any"))
    figure = {
        "pmepr": lambda pair: round(max(pair.pmepr_a, pair.pmepr_b), 4),
        "adf_b": lambda pair: pair.adf_b,
        "zone_ii": lambda pair: -pair.zone_ii,
    }[field]
    assert list(map(figure, pairs)) == sorted(map(figure, pairs))


def test_messages_speak_to_a_caller_in_python():
    with pytest.raises(obzcp.InputError, match=r"census\(\)\[59\]"):
        obzcp.census(59)
    with pytest.raises(obzcp.InputError, match=r"or the argument `format`$"):
        obzcp.write(obzcp.best(5), "pair.xyz")


def test_every_public_name_has_its_own_docstring():
    for name in set(obzcp.__all__) - {"__version__"}:
        assert not getattr(obzcp, name).__doc__.startswith(f"{name}("), name


def test_a_type_checker_catches_a_misspelt_choice():
    pytest.importorskip("mypy")
    Path("use.py").write_text(
        "import obzcp\nobzcp.search(9, method='lift')\nobzcp.search(9, method='lfit')\n"
    )
    done = subprocess.run([sys.executable, "-m", "mypy", "use.py"], capture_output=True, text=True)
    assert re.findall(r"use.py:(\d+): error", done.stdout) == ["3"]


def test_latex_is_fit_for_a_paper():
    table = run("table", "psc", "--format", "latex").stdout
    assert re.search(r"^ *\$N\$ & \$a\$ +& \$b\$ +& Kind +& Zone & Peak & +PSC", table, re.M)
    assert (table.count(r"\texttt{"), "ttfamily" in table) == (2 * len(obzcp.census()), False)
