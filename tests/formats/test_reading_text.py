import io
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from reference import chips, codes

import obzcp

A, B = chips(0x7C6, 11), chips(0x5DA, 11)
ONE = [(11, 0x7C6, 0x5DA)]
TWO = [*ONE, (9, 0x1E8, 0x14C)]


def listed(sequence, separator=" ", form="{}"):
    return separator.join(form.format(chip) for chip in sequence)


def columns(separator, form="{}"):
    return "".join(listed(row, separator, form) + "\n" for row in zip(A, B, strict=True))


def read(text, **options):
    pairs = obzcp.read(io.BytesIO(text if isinstance(text, bytes) else text.encode()), **options)
    return [(pair.length, *code) for pair, code in zip(pairs, codes(pairs), strict=True)]


a, b, ca, cb = listed(A), listed(B), listed(A, ", "), listed(B, ", ")
sa, sb = "-----+++--+", "-+---+--+-+"


@pytest.mark.parametrize(
    "text",
    [
        "7C6 5DA",
        "0x7c6, 0X5dA",
        "7C6\n5DA\n",
        "(7C6,5DA)",
        "a = 7C6\nb = 5DA",
        "b: 5DA, a: 7C6",
        "11 7C6 5DA",
        "- 7C6 5DA",
        "1. (7C6, 5DA)",
        "Pair 1: 7C6 5DA",
        "The pair (7C6, 5DA) has a zone of 6 and can be added.",
        "Pair.from_hex('7C6', '5DA', 11)",
        "uint32_t pair[2] = {0x7C6u, 0x5DAu};",
        "11111000110 10111011010",
        "0b11111000110, 0b10111011010",
        listed("11111000110") + "\n" + listed("10111011010"),
        f"{sa} {sb}",
        f"{listed(sa)}\n{listed(sb)}",
        f"{listed(sa)} | {listed(sb)}",
        f"x = ({listed(sa)})\ny = ({listed(sb)})".replace("-", "\u2212"),
        f"{a}\n{b}",
        f"{a}; {b}",
        f"Table 1\n{a}\n\n{b}\n",
        f"a,{listed(A, ',')}\nb,{listed(B, ',')}",
        f'"{a}","{b}"',
        f'"{listed(A, ",")}","{listed(B, ",")}"',
        f'Ga,"{ca}"\nGb,"{cb}"',
        f"- **{a}**\n- `{b}`",
        f"Results\n=======\n\n[{a}] | [{b}]",
        f"1. {sa} {sb}",
        "| first | 0x7C6 |\n| second | 0x5DA |",
        "s1\ts2\n11111000110\t10111011010",
        listed(A, form="{:+.18e}") + "\n" + listed(B, form="{:.1f}"),
        f"{listed(A, ';', '{},0')}\n{listed(B, ';', '{},0')}",
        f"% two codes\nN = 11;\nfs = 1000;\np = [{a}; {b}];",
        f"p = [{a}\n     {b}];",
        f"u = [{listed(A[:5])} ... % more\n {listed(A[5:])}];\nv = [{cb}]';",
        f"u = [{listed(A, '; ')}];\nv = [{listed(B, '; ')}];",
        f"[{listed(A[:8])}\n {listed(A[8:])}]\n[{listed(B[:8])}\n {listed(B[8:])}]",
        f"[[{listed(A[:8])}\n  {listed(A[8:])}]\n [{listed(B[:8])}\n  {listed(B[8:])}]]",
        f"import numpy as np\na = np.array([{ca}], dtype=np.int8)\nb = [{cb}]\nprint(a, b)",
        f"pair = ({tuple(A)},\n {tuple(B)})  # 2024",
        f"pair = {list(zip(A, B, strict=True))}",
        f"#include <a.h>\n#define LEN 11\nint8_t p[2][LEN] = {{{{{ca}}}, /* b */ {{{cb}}}}};",
        f"#define U {{{listed(A, ',', '{}.')}}}\nfloat v[11] = {{{listed(B, ', ', '{}.0f')}}};",
        rf"$\mathbf{{a}} = ({ca})$, \quad $\mathbf{{b}} = ({cb})$",
        rf"\begin{{bmatrix}} {listed(A, ' & ')} \\ {listed(B, ' & ')} \end{{bmatrix}}",
        "11 & 1.149 & 0.41322 &\n 0.67769 & 0.61983 & 7C6 & 5DA \\\\\n",
        "N=11, max_acc=1, chunks=16\n {5: [7, 6]}\n['7C6','5DA', '0b11111000110', "
        "'0b10111011010']\nFound 1 solutions for 0.1s.",
        columns(" "),
        columns("\t", "{:.3f}"),
        "first,second\n" + columns(","),
        "Measured on 3 May;;\n;;\nA;B;\n" + columns(";"),
        ",a,b\n" + "".join(f"{i},{x},{y}\n" for i, (x, y) in enumerate(zip(A, B, strict=True))),
        listed(A, "\n") + "\n\n" + listed(B, "\n"),
        'b,note,a\n5DA,"good, short",7C6\n',
        "| a | b |\n|---|---|\n| `7C6` | `5DA` |\n",
        "+-----+-----+\n| a   | b   |\n+-----+-----+\n| 7C6 | 5DA |\n+-----+-----+\n",
        f"[{A}, {B}]",
        f"int u[] = {{{ca}}}, v[] = {{{cb}}};\nint main(void) {{ int i = 0; return 0; }}",
        "{'length': 11, 'a': '0x7C6', 'b': '0x5DA', 'zone': 6, 'psc': 1.149018532}",
        "N,a,b,note\n1.1E+01,7C6,5DA,x\n,,,y",
        f'{{"a": {A}, "b": "{sb}"}}',
        f"Ga\n{listed(A[:6])}\n{listed(A[6:])}\nGb\n{listed(B[:6])}\n{listed(B[6:])}",
        f"a = {listed(A[:6])}\n    {listed(A[6:])}\nb = {listed(B[:6])}\n    {listed(B[6:])}",
        "Sequence A:\n1111 1000\n110\nSequence B:\n1011 1011\n010",
        f"p =\n\n Columns 1 through 10\n\n{listed(A[:10])}\n{listed(B[:10])}\n\n"
        f" Column 11\n\n{A[10]}\n{B[10]}\n",
        f"     [,1] [,2] [,3]\n[1,] {a}\n[2,] {b}",
        f"a:\n  - {listed(A, chr(10) + '  - ')}\nb:\n  - {listed(B, chr(10) + '  - ')}\n",
        f"a = {[chip < 0 for chip in A]}\nb = {[chip < 0 for chip in B]}",
        f"a = {list(sa)}\nb = {list(sb)}",
        f"a = [{listed(A, ', ', '{}+0j')}]\nb = [{listed(B, ', ', 'np.int8({})')}]",
        f"a = ({ca})\nb = ({cb})".replace("-", "- "),
        f"{sa.replace('+', '1')}\n{sb.replace('+', '1')}",
        "a = (-\u2085 +\u2083 -\u2082 +)\nb = (- + -\u00b3 + -\u00b2 + - +)",
        r"$a = (-\mathbf{1}_5, \mathbf{1}_3, -\mathbf{1}_2, 1)$, " + f"$b = ({cb})$",
        "a = 11'h7C6, b = 11'b101_1101_1010",
        "A <= 16#7C6#;\nB <= 16#5DA#;".replace("16#", '11x"').replace("#", '"'),
        "const int P = 0x7C6, Q = 0x5DA;",
        f"p, q = [{ca}], [{cb}]",
        f"Results\n-----------\n\n* {sa}\n* {sb}",
        f"The sequences {sa} and {sb} are optimal.",
        "11,0x7C6,0x5DA,optimal,6,2,1.149,0.41,0.67,0.62",
        "| 11 | 7C6 | 5DA | optimal | 6 | 2 | 1.1490 | 0.4132 | 0.6777 | 0.6198 |",
        "length  a    b    remark\n    11  7C6  5DA  a good one\n",
        'length,a,b,note\n11,**7C6**,5DA,"two\nlines"\n',
        '```json\n{"sums": [22, 0, 0], "pairs": [{"a": "7C6", "b": "5DA"}]}\n```',
        f'[{{"name": "Gb", "chips": {B}}}, {{"name": "Ga", "chips": {A}, "gain": [0.5, 1]}}]',
        "     a    b\n0  7C6  5DA",
        '"a" "b"\n"1" "7C6" "5DA"',
        '"a","b"\n"1","7C6","5DA"',
        f"2 11\n{' '.join(map(str, A))}\n{' '.join(map(str, B))}",
        "a 7C6\nb 5DA",
        f'a = ("{sa[:6]}"\n     "{sa[6:]}")\nb = ("{sb[:6]}"\n     "{sb[6:]}")',
        "a\n7C6\nb\n5DA",
        '{"title": "mine", "pairs": [["7C6", "5DA"]]}',
    ],
)
def test_one_pair_however_written(text):
    assert read(text) == ONE


@pytest.mark.parametrize(
    "text",
    [
        "7C6 5DA\n1E8 14C",
        "\\begin{tabular}{cc}\nSet 1 & Set 2 \\\\\n(7C6, 5DA) &\n(1E8,14C) \\\\\n\\end{tabular}",
        "length,a,b\n11,7C6,5DA\nlength,a,b\n9,1E8,14C",
        "At 11 there is (7C6, 5DA).\nAt 9 there is (1E8, 14C).",
        "PAIRS = [(0x7C6, 0x5DA), (0x1E8, 0x14C)]",
        "Pair 1: 7C6 5DA\nPair 2: 1E8 14C",
        f"Results\n{sa}\n{sb}\n----+-+++\n-+-++--++\nfs = 0x10",
        "Ga11 = 7C6; Ga9 = 1E8; Gb11 = 5DA; Gb9 = 14C",
        '{"a": "7C6", "b": "5DA"}\n{"a": "1E8", "b": "14C"}',
        '{"a": "7C6", "b": "5DA", "a": "1E8", "b": "14C"}',
    ],
)
def test_no_pair_is_dropped(text):
    assert read(text) == TWO


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_as_spreadsheets_save(encoding, newline):
    text = "Paires testées;;\n;;\nN;A;B\n11;7c6;5da\n;;\n9;1E8;14C\n".replace("\n", newline)
    assert read(text.encode(encoding)) == TWO


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("nothing here", "no sequences"),
        ("length,a,b\n9,1.00E+08,14C", "line 2.*spreadsheet"),
        ("1.00E+08,14C", "line 1.*spreadsheet"),
        ("N;a;b\n9;1,00E+08;14C", "line 2.*spreadsheet"),
        ("length,a,b\n9,100000000,14C", "line 2.*spreadsheet"),
        ("length,a,b\n11,7C6,5DA\n9,1E8", "line 3.*both a and b"),
        ("length,a,b\n11,7C6,5DA\n9,,14C", "line 3.*both a and b"),
        ("length,a,b\n11,7C6,5DA,1E8", "line 2.*more cells"),
        ("length,a,b\nlong,7C6,5DA", "line 2.*not a length"),
        (f"{sa} {sb[1:]}", "line 1.*lengths 11 and 10"),
        (f"{sa}\n{sb}\n{sa}", "line 3.*no mate"),
        ("7C6\n1E8 14C\n5DA", "line 1.*no mate"),
        ("a = [1 0 -1 1];\nb = [1 1 -1 1];", "line 1.*0 and -1"),
        ("1 1 1 -1\n1 1 2 1", "line 2.*'2'"),
        ("1 1 0.5 -1\n1 1 -1 1", "line 1.*'0.5'"),
        ("1 1 NaN 1 1", "line 1.*NaN"),
        ("1 1 -1 NaN\n1 -1 1 NaN", "line 1.*NaN"),
        ("NaN 1 1 -1\nNaN 1 -1 1", "line 1.*NaN"),
        ("a = [x 1 1]\nb = [x 1 -1]", "line 1.*'x'"),
        ("1,1,,-1\n1,-1,,1", "line 1.*empty cell"),
        ("1,1\n1,-1\n-1,1\n1,\n1,", "line 4"),
        ("a,b\n1,1\n1,-1\n-1,2", "line 4.*'2'"),
        ("1,1\n1,1\n1,1\nx,1\n1,-1\n-1,1\n1,1", "line 4.*no row of chips"),
        ("0,1,1\n1,1,1\n2,1,1\n3,x,y", "line 4.*no row of chips"),
        ("a,b,c\n1,1,1\n1,-1,1\n-1,1,1", "no mate"),
        ("length,b\n11,5DA", "heading.*both a and b"),
        ("a,b\n(1),1\n1,(1)\n1,1", "line 2.*sign"),
        ("a = [1 1 -1];\nb = fliplr([1 1 -1]);", "line 2.*arithmetic"),
        ("a = [1, 1, -1]\nb = [1, 1, -1][::-1]", "line 2.*arithmetic"),
        ("a = 1 1 -1 NaN 1 1\nb = 1 -1 1 NaN 1 1", "line 1.*NaN"),
        ("a,b\n", "no sequences"),
        ("a,b\n1-,1-\n1,1-", "line 2.*'1-'"),
        ("a = 7C6\nb = 5DG", "line 2.*5DG"),
        ("a = +_99999999999\nb = -_99999999999", "limit"),
        ("a = 999999999'h1; b = 999999999'h0;", "limit"),
        ("int x = 1709;\nint y = 1035;", "no sequences"),
        ("See figures 2a and 2b of 1961.", "no sequences"),
        ("7C6 5DG", "line 1.*5DG"),
        ("7CG 5DA\n1EG 14C", "line 1.*7CG"),
        ("[1 -1 1 ... 1 1 -1]\n[1 -1 1 ... 1 1 -1]", "line 1.*ellipsis"),
        ("a = [1 1 -1];\nb = -[1 1 -1];", "line 2.*arithmetic"),
        ("a = 3*[1 0 1]-1;\nb = 3*[1 1 0]-1;", "line 1.*arithmetic"),
        ("a = [1 1 -1];\nb = [1 1 1", "line 2.*never closed"),
        ("u = [1 1 1\n1 -1 1]\nv = [1 1 1\n1 -1 -1]", "line 1.*--length"),
        ("11 7C6 5DA 2", "line 1.*heading"),
        ('{"a": 1709, "b": 1035}', "1709 is not a chip"),
        ('{"format_version": 2, "pairs": []}', "newer"),
        ('{"format_version": 1, "pairs": [{"a": "7C6", "b": "5DA"}, ', "damaged"),
        pytest.param("[" * 200_000, "nesting", id="deep JSON"),
        pytest.param("x = " + "(" * 200_000, "nesting", id="deep text"),
        pytest.param(random.Random(1).randbytes(5000), "binary", id="junk"),
        ("length,a,b\n99999999999,1,1", "limit"),
        pytest.param("length,a,b\n" + "4000000,1,1\n" * 100, "limit", id="many long"),
        pytest.param("length,a,b\n" + "3,7,5\n" * 250_001, "limit", id="many short"),
    ],
)
def test_refusals_name_the_place_and_the_cause(text, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "chosen", "said", "option", "other"),
    [
        ("CA 709", (11, 0xCA, 0x709), "--length", {"length": 13}, (13, 0xCA, 0x709)),
        ("101 110", (3, 5, 6), "--notation hex", {"notation": "hex", "length": 9}, (9, 257, 272)),
        ("1 1 1\n1 1 1", (3, 0, 0), "--notation bits", {"notation": "bits"}, (3, 7, 7)),
        ("1 1\n-1 -1", (2, 0, 3), "--layout", {"layout": "columns"}, (2, 1, 1)),
    ],
)
def test_a_chosen_reading_is_said_and_can_be_changed(text, chosen, said, option, other, caplog):
    assert read(text, **option) == [other]
    assert not caplog.text
    assert read(text) == [chosen]
    assert said in caplog.text


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("7C6 5DA\n1EG 14G", "1EG"),
        ("7C6 5DA\nx = 1709", "1709"),
        ("a,b,c\n7C6,5DA,1E8", "column 'c'"),
        ("a,b\n7C6,5DA\nend of list", "end of list"),
    ],
)
def test_what_is_passed_over_is_said(text, lost, caplog):
    assert read(text) == ONE
    assert lost in caplog.text


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        ("a\n--+\n-\nb\n+--\n-", [(4, 0b1101, 0b0111)]),  # The last line is no rule.
        ("a,b\n1101,0001", [(4, 0b1101, 0b0001)]),  # The comma is not decimal.
        ("1\n1\n\n1\n-1\n\n1\n1\n\n-1\n1", [(2, 0, 1), (2, 0, 2)]),  # Nor are the ones a number.
    ],
)
def test_chips_that_look_like_something_else(text, pairs):
    assert read(text) == pairs


def test_a_length_must_fit():
    with pytest.raises(obzcp.InputError, match="needs 11 chips"):
        read("7C6 5DA", length=9)
    with pytest.raises(obzcp.InputError, match="has 11 chips"):
        read(f"{sa} {sb}", length=13)
    with pytest.raises(obzcp.InputError, match="given as 11"):
        read("N,a,b\n11,7C6,5DA", length=13)


PIECES = [*"[](){},;:=|&%#\"'\\+-01ab \n\t", "-1", "7C6", "0x", "0b1", "N", "...", "1.0", "length"]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=25).map("".join), min_size=20))
def test_any_text_is_read_or_refused(texts):
    for text in texts:
        try:
            assert read(text)
        except obzcp.InputError as error:
            assert "\n" not in str(error)
