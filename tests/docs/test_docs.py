import ast
import doctest
import importlib
import inspect
import json
import re
import shlex
from pathlib import Path

import golay_model
import lifting_model
import pytest
import reference
from commands import run
from places import ROOT

import obzcp
from obzcp import constructions

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT / "src").with_suffix("").parts)
    for path in sorted(ROOT.glob("src/**/*.py"))
    if ">>> " in path.read_text()
]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_docstring_examples(module):
    """From the text, since doctest would pass over a class that names `obzcp` as its module."""
    module, runner = importlib.import_module(module), doctest.DocTestRunner()
    for node in ast.walk(ast.parse(inspect.getsource(module))):
        if isinstance(node, ast.Constant) and ">>> " in str(node.value):
            runner.run(doctest.DocTestParser().get_doctest(node.value, vars(module), "", None, 0))
    assert runner.tries > runner.failures == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]


def test_the_recipe_in_the_manual_builds():
    (steps,) = re.findall(r"```json\n(.*?)```", (ROOT / "docs/constructions.md").read_text(), re.S)
    pair = constructions.build(json.loads(steps))
    assert (pair.length, pair.kind) == (53, "optimal")


def test_the_readme_transcript_is_real():
    (transcript,) = re.findall(r"```console\n(.*?)```", (ROOT / "README.md").read_text(), re.S)
    for step in transcript.split("$ obzcp ")[1:]:
        command, shown = step.split("\n", 1)
        done = run(*shlex.split(command))
        assert done.stdout + re.sub(r"Compiling.*\n", "", done.stderr) == shown


@pytest.mark.parametrize("name", ["guide.md", "usage.md"])
def test_the_python_examples_run(name):
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / name).read_text(), re.S)
    exec("\n".join(blocks), {})
    assert len(list(Path().glob("*.png"))) == 1


def test_the_guides_commands_run():
    guide = (ROOT / "docs/guide.md").read_text()
    commands = "".join(re.findall(r"```sh\n(.*?)```", guide, re.S)).splitlines()
    outputs = {command: run(*shlex.split(command)[1:]).stdout for command in commands}
    first, *_, last = (row.split() for row in outputs["obzcp tradeoff 839"].splitlines()[1:])
    assert f"known, {first[0]}, but a peak sidelobe of {first[1]}." in guide
    assert f"and a peak of {last[1]}." in guide
    assert len(obzcp.read("41.csv")) == sum(obzcp.census()[41].values())
    assert obzcp.read("table.tex") == obzcp.catalogue(37)


def test_the_version_to_cite():
    for name in ("docs/guide.md", "CITATION.cff"):
        assert re.search(rf"version:? {obzcp.__version__}\b", (ROOT / name).read_text())


def test_the_worked_example():
    text = (ROOT / "docs/algorithm.md").read_text()
    rows = re.findall(r"`([-+]{11})` \| `([-+]{11})` \| (.*) \|", text)
    for a, b, sums in rows:
        a, b = reference.signs(a), reference.signs(b)
        assert reference.sums(a, b)[1:].tolist() == list(map(int, sums.split()))
    unit = [each for each in lifting_model.general_unit(5, 0b101) if not each[2]]
    assert [w[1:] for _, w, *_ in unit] == [[0, 0, 0, 0], [0, 1, 0, 0]]
    assert lifting_model.search(5, unit)[0] == [2, 1, len(rows)]


def test_the_worked_examples_of_the_golay_searches():
    text = (ROOT / "docs/golay.md").read_text()
    pairs = re.findall(r"\(`([-+]+)`, `([-+]+)`\)", text)
    for (a, b), made in zip(
        pairs, [(0b0011, 0, 0b0100, 8), (0b01111, 0b01000, 0b100, 10)], strict=True
    ):
        assert [s.tolist() for s in golay_model.pair_of(*made)] == [
            list(reference.signs(s)) for s in (a, b)
        ]
        assert not reference.sums(reference.signs(a), reference.signs(b))[1:].any()
    rows = re.findall(r"^\| ([01]{5}) \| ([01]{5}) \| ([01]{5}) \|$", text, re.M)
    assert len(rows) == 4
    for w, u, outer in rows:
        couples = (
            reference.sums(*golay_model.polynomials(int(w[::-1], 2), int(u[::-1], 2), 0, 10)) % 2
        )
        assert (couples[1:] == couples[:0:-1]).all()
        assert "".join(str(int(k)) for k in couples[:4:-1]) == outer
