"""What print does to sequences: typeset signs, LaTeX, overbars and run lengths."""

import re

from obzcp._formats.latex import FIGURES_ONLY
from obzcp._formats.limits import check_chips, check_length
from obzcp._formats.reading.content import GLYPHS

_LOOKALIKES = (
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2212\ufe63\uff0d", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u2018\u2019\u201c\u201d", '"')
    | dict.fromkeys("\ufeff\u200b", "")
    | {"\uff0b": "+", "\uff0c": ",", "\u2026": "...", "\u22ef": "...", "\u0305": "\u0304"}
)
_CONTROLS = {"\r\r\n": "\n", "\r\n": "\n", "\r": "\n", "\v": "\n", "\0": " ", "\x1a": ""}
_CONTROLS |= dict.fromkeys(GLYPHS, "\ufffd")  # Not a space: one may stand for a minus.
_FENCE = re.compile(r"^[ \t]*(?:```|~~~)[\w+-]*[ \t]*$", re.M)
_EMPHASIS = re.compile(r"(?<![\w)\]*])(?:\*\*(?!\s)([^*\n]++)(?<=\S)\*\*|`([-+\w']++)`)(?![\w(])")
_LOWERED, _RAISED = "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SMALL_DIGITS = str.maketrans(_LOWERED + _RAISED, "0123456789" * 2)

_LATEX = re.compile(
    r"\\(?:begin|end|math[a-z]+|text[a-z]*|bar|overline|underline|left|right|q?quad|[lc]?dots"
    r"|hline|[a-z]+rule|bm|boldsymbol|vec|pm|documentclass|section|item|newcommand)(?![a-zA-Z])"
    r"|\\\\ *$|\\[{(\[] *[-+(a-zA-Z1]|\$[^$\n;]{0,2000}[-+01)\]}] *\$|\$[-+(]",
    re.M,
)
# What stands in a program's comments does not make it print.
_COMMENT = re.compile(r'(?:(?<!\\)%|#|//).*|/\*(?s:.*?)(?:\*/|\Z)|"""(?s:.*?)"""')
_SETTINGS = re.compile(
    r"\\(?:begin|end|label|ref|eqref|cite|caption|cline|cmidrule|usepackage|documentclass|[hv]space"
    r"|[hv]?phantom)\*?(?:\[[^\]\n]*\]|\(\w*\)|\{(?:[^{}\n]|\{[^{}\n]*\})*+\})*"
    r"|\\(?!left|big|Big)[a-zA-Z]+\*?(?:\{?\\[a-zA-Z]+\}?|\{[a-zA-Z]+\})?\[\d\]"  # An option.
    r"|\\multicolumn\{\d+\}\{[^}\n]*\}"
)
_OUR_FIGURES = re.compile(rf"{FIGURES_ONLY}\n.*?\\end\{{tabular\}}", re.S)
_BAR = re.compile(r"\\(?:bar|overline) *(?:\{([1 ]+)\}|(1))")
_BARRED_RUN = re.compile(r"(?<![1\u0304])1*+\u0304[1\u0304]*+")
_SIGN_RUN = re.compile(r"([-+])[_^](\d{1,12})(?!\d)")
_CHIP_RUN = re.compile(r"(?<![\w.^])(\(-1\)|-?[01])[_^](\d{1,12})(?!\d)")
_NO_NUMBER = re.compile(r"_(?<=-1_)(?<![\w)]-1_)(?:[2-9]|1[2-9])(?!\w)")
_SMALL_RUN = re.compile(rf"[{_LOWERED}{_RAISED}]+")


def plain(text: str) -> str:
    """With ASCII signs, one kind of line end, and no Markdown fences or emphasis."""
    text = text if text.isascii() else re.sub(r"(?<=[^\W\d])\u2019(?=[^\W\d])", "'", text)
    for letter, usual in (_LOOKALIKES if not text.isascii() else {}).items():
        text = text.replace(letter, usual)
    for control, usual in _CONTROLS.items():
        text = text.replace(control, usual)
    text = _EMPHASIS.sub(_unmarked, text) if "**" in text or "`" in text else text
    return _FENCE.sub("", text) if "```" in text or "~~~" in text else text


def _unmarked(emphasis: re.Match[str]) -> str:
    """A list of chips stays in quotes, which part it from a bullet or from the next."""
    text = emphasis[1] or emphasis[2]
    return f"`{text}`" if re.match(r"[-+01.]+[ ,;\t]+[-+01]", text) else text


def spelt_out(text: str) -> str:
    """Chips one by one, with no markup."""
    marked = "\\" in text or "$" in text or "^" in text
    sample = _COMMENT.sub("", text[: 1 << 20]) if marked else ""
    latex = _LATEX.search(sample) is not None
    if latex:
        text = _BAR.sub(lambda m: "1\u0304" * (m[1] or m[2]).count("1"), text)
    if "_{" in text or ("^" in text and "^{" in text):
        text = re.sub(r"(?<=[-+01])([_^])\{(\d+)\}(?=1)", r"\1\2 ", text)
        text = re.sub(r"([_^])\{(\w+)\}", r"\1\2", text)
    if latex:
        text = _without_latex(text)
    small = not text.isascii() and _SMALL_RUN.search(text) is not None
    if small:
        text = _SMALL_RUN.sub(lambda m: f"_{m[0].translate(_SMALL_DIGITS)}", text)
    if "\u0304" in text:
        text = _BARRED_RUN.sub(lambda m: " ".join(m[0]).replace("1 \u0304", "-1"), text)
    if re.search(r"_(?<=[-+]_)", text) or "^" in text:
        text = _expanded(_SIGN_RUN, text)
    # In a program, 1_000 and 1_01 are numbers.
    if latex or small or "1^" in sample or _NO_NUMBER.search(text):
        text = _expanded(_CHIP_RUN, text)
    return text


def _without_latex(text: str) -> str:
    text = _OUR_FIGURES.sub(lambda tabular: "\n" * tabular[0].count("\n"), text)
    text = _SETTINGS.sub(" ", re.sub(r"%(?<!\\%).*|\\allowbreak\s*", "", text)).replace(r"\_", "_")
    text = re.sub(r"\\(?:math|text)[a-z]{2,4}(?![a-z]) *|\\bm\b|\\boldsymbol|\\underline", "", text)
    text = re.sub(r"\\[lc]?dots", " ... ", text)
    text = re.sub(r"\\\\ *$", " ", text, flags=re.M).replace("\\\\", ";")
    text = re.sub(r"\\[a-zA-Z]+|\\[,;:! ()\[\]]", " ", text).replace(r"\{", "(").replace(r"\}", ")")
    text = text.translate(str.maketrans("~", " ", "{}$"))
    return re.sub(r"& *\n", "& ...\n", re.sub(r"& *= *&?|= *&", "=", text))


def _expanded(pattern: re.Pattern[str], text: str) -> str:
    total = 0
    if not re.search(r"_\d", text) and "^" not in text:
        return text
    for match in pattern.finditer(text):
        check_length(int(match[2]), match[0])
        check_chips(total := total + int(match[2]))

    def run(match: re.Match[str]) -> str:
        chip, start, end = match[1].strip("()"), *match.span()
        glued = re.search(r"[-+\d]", text[max(0, start - 1) : start] + text[end : end + 1])
        if chip in "+-":
            return ("" if glued else " ").join([chip] * int(match[2]))
        return f" {' '.join([chip] * int(match[2]))} "

    return pattern.sub(run, text)
