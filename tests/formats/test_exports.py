"""What a written file needs in order to be used: names, comments, a page that holds it."""

import io
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from commands import plain_output, refusal, run

import obzcp

PAIR = obzcp.Pair.from_hex("1F35", "1709")


@pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")
def test_two_headers_of_one_length_go_into_one_program():
    run("widest", 99, "--name", "wide", "-o", "wide.h")
    run("lowest", 99, "--mate", "--name", "quiet", "-o", "quiet.h")
    Path("a*").mkdir()
    obzcp.write(PAIR, "a*/odd??.csv")
    run("convert", "a*/odd??.csv", "-o", "odd.h")  # Its command must not end the comment.
    includes = "".join(f'#include "{name}.h"\n' for name in ("wide", "quiet", "odd"))
    total = "sizeof wide_a + sizeof quiet_1_b + sizeof obzcp_13_0_a"
    Path("main.c").write_text(f"{includes}int main(void) {{ return {total}; }}\n")
    subprocess.run(["cc", "-std=c99", "-Wall", "-Werror", "main.c", "-o", "main"], check=True)
    assert subprocess.run(["./main"]).returncode == 99 + 99 + 13


@pytest.mark.parametrize("suffix", [".h", ".v"])
@pytest.mark.parametrize(
    "command",
    ["lowest 99 --zone 16 --mate", "search 13 --peak 2", "convert 0xCA 0x1709 --length 13"],
)
def test_the_comment_has_the_figures_and_a_command_that_gives_the_pairs(command, suffix, caplog):
    run(*command.split(), "--name", "radar", "-o", f"out{suffix}")
    text, pairs = Path(f"out{suffix}").read_text(), obzcp.read(f"out{suffix}")
    assert not caplog.text
    assert all(f"peak {pair.peak}, PSC {pair.psc:.4f}" in text for pair in pairs)
    run(*shlex.split(re.search(r"Made by: obzcp (.*?)( \*/)?\n", text)[1]), "-o", "again.csv")
    assert obzcp.read("again.csv") == pairs


def test_how_a_search_ran_is_not_in_its_file():
    ways = (), ("--threads", 1, "--state", "s.db")
    assert len({run("search", 13, *way, "--format", "c").stdout for way in ways}) == 1


def test_a_bad_name():
    assert "start with a digit" in refusal("best", 9, "--name", "9x", "-o", "out.h")
    assert "applies to c and verilog, not csv" in refusal("best", 9, "--name", "x", "-o", "out.csv")
    assert not list(Path().iterdir())


def test_writing_to_a_file_object():
    for name, suffix in (("csv", ".csv"), ("c", ".h"), ("mat", ".mat"), ("sigmf", ".sigmf")):
        obzcp.write(PAIR, f"pair{suffix}")
        obzcp.write(PAIR, binary := io.BytesIO(), format=name)
        with Path(f"open{suffix}").open("wb") as file:
            obzcp.write(PAIR, file)
        expected = Path(f"pair{suffix}").read_bytes()
        assert binary.getvalue() == Path(f"open{suffix}").read_bytes() == expected
    obzcp.write(PAIR, text := io.StringIO(), format="c", name="mine")
    assert "mine_a[13]" in text.getvalue()
    for target, name, cause in (
        (text, "npy", "'wb'"),
        (text, None, "`format`"),
        (file, "csv", "closed"),
    ):
        with pytest.raises(obzcp.InputError, match=cause):
            obzcp.write(PAIR, target, format=name)


def test_dicts_keep_the_origin_and_the_recipe():
    wide = obzcp.widest(105)
    rows = obzcp.to_dicts([wide, obzcp.explain(wide), PAIR])
    assert [row["origin"] for row in rows] == [None, "insertion", None]
    assert [row["recipe"] for row in rows] == [wide.recipe, obzcp.explain(wide).recipe, None]
    assert "recipe" not in obzcp.to_dicts(PAIR)[0]


def test_the_help_of_a_search_is_grouped_by_job():
    sections = dict(re.findall(r"^(\w.*):\n((?:  .*\n)+)", plain_output("search", "--help"), re.M))
    assert "--queue" in sections["On SLURM"] and "--zone" in sections["What to find"]
    assert sections["Other options"].split()[:2] == ["-h,", "--help"]
    assert len(sections["Other options"].splitlines()) == 1


TABLES = [
    "table psc", "table psc --type 2", "table pairs 21", "table census", "table census --golay",
    "table origins", "table zones", "tradeoff 1019", "widest 112", "widest 113", "widest 20000",
    "verify 0x1F35 0x1709", "explain long.csv", "verify long.csv",
]  # fmt: skip


@pytest.mark.parametrize("n", [13, 57, 112, 113, 1023, 20000])
def test_a_latex_table_reads_back(n, caplog):
    pairs = [obzcp.widest(n), obzcp.widest(n).mate()] * 25
    for count in (1, 2, 50):
        obzcp.write(pairs[:count], "pairs.tex")
        assert obzcp.read("pairs.tex") == pairs[:count]
    assert not caplog.text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="there is no pdflatex on the PATH")
def test_every_latex_table_fits_the_page():
    obzcp.write(obzcp.tradeoff(1019), "long.csv")
    body = "\n".join(run(*table.split(), "--format", "latex").stdout for table in TABLES)
    Path("t.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{body}\end{{document}}"
    )
    subprocess.run(["pdflatex", "-halt-on-error", "t.tex"], check=True, capture_output=True)
    assert re.findall(r"Overfull.*", Path("t.log").read_text(errors="replace")) == []
