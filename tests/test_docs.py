import doctest
import re
import shlex
from pathlib import Path

import pytest
from commands import run

from obzcp._constructions import golay, optimal, products
from obzcp._pair import correlation, pair

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("module", [pair, correlation, golay, optimal, products])
def test_docstring_examples(module):
    failed, attempted = doctest.testmod(module)
    assert attempted > failed == 0


def test_the_readme_transcript_is_real():
    (transcript,) = re.findall(r"```console\n(.*?)```", (ROOT / "README.md").read_text(), re.S)
    for step in transcript.split("$ obzcp ")[1:]:
        command, shown = step.split("\n", 1)
        done = run(*shlex.split(command))
        assert done.stdout + re.sub(r"Compiling.*\n", "", done.stderr) == shown


def test_the_census_in_the_results():
    table = run("table", "census", "--format", "markdown").stdout
    assert table in (ROOT / "docs/results.md").read_text()
