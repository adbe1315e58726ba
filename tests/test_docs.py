import ast
import doctest
import importlib
import inspect
import json
import re
import shlex
from pathlib import Path

import pytest
from commands import run

from obzcp import constructions

ROOT = Path(__file__).parent.parent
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


def test_the_census_in_the_results():
    table = run("table", "census", "--format", "markdown").stdout
    assert table in (ROOT / "docs/results.md").read_text()
