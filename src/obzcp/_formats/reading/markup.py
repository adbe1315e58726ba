"""Take out comments and markup, leaving every line where it was."""

import re

from obzcp._errors import InputError

# A vertical tab stands for a newline that does not end a row.
CONTINUED = "\v"

_COMMENT = re.compile(
    r"/\*(?s:.*?)(?:\*/|\Z)|//.*|(?<!\\)%.*|#(?!define\b|[,;\t]|[A-Z/0]+[!?]|#+[,;\t\n]).*"
)
_LATEX = re.compile(r"\\[a-zA-Z]{2}|\\\\|\$[-+(]")
_LATEX_SETTINGS = re.compile(
    r"\\(?:begin|end|label|caption|cline|cmidrule|usepackage|documentclass|[hv]space)\*?"
    r"(?:\[[^\]\n]*\]|\(\w*\)|\{(?:[^{}\n]|\{[^{}\n]*\})*+\})*|\\multicolumn\{\d+\}\{[^}\n]*\}"
)
_BOX_RULE = re.compile(r"^(?:[ :|]*\|[ :]*-[- :|]*|\+[-=+]+\+(?=\n\|))$|(?<=\|\n)\+[-=+]+\+$", re.M)
# What the paper's own program prints besides pairs: its settings, weights and total.
_PROGRAM_LOG = re.compile(
    r", max_acc=\d+, chunks=\d+|^ *\{(?:\d+: \[[\d, ]*\],? ?)*\} *$|^Found \d+ solutions.*", re.M
)
_ARITHMETIC = re.compile(
    r"(?:[-*~] *(?:[\w.]+\()?|(?:flip\w*|reversed|negative|roll|circshift|kron)\((?:[\w.]+\()?)"
    r"[\[(] *[-+]?[01][., ]|[01.][\])]+'? *(?:\.?[*]|\[[-\d]*:)"
)
_MATLAB_PAGES = re.compile(r"Columns \d+ through \d+")
_ELLIPSIS = re.compile(r"[-+01.][ ,]+(?:\.\.\.|\\[lc]?dots)[ ,]+[-+01]")


def _newlines(match: re.Match[str]) -> str:
    return " " + "\n" * match[0].count("\n")


def strip(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace(CONTINUED, "\n")
    # Each `in` spares a pass over what may be a hundred megabytes.
    if any(mark in text for mark in "/%#"):
        text = _COMMENT.sub(_newlines, text)
    if "max_acc" in text or "'0b" in text:
        text = _PROGRAM_LOG.sub("", text)
    if any(mark in text for mark in "[("):
        text = re.sub(r"^ *\d+\. +(?=[(\[])", "", text, flags=re.M)  # A numbered list.
        _refuse(_ARITHMETIC, text, "arithmetic on a sequence is not evaluated: give the result")
    _refuse(_MATLAB_PAGES, text, "MATLAB has printed this in pieces: print it with mat2str")
    if "..." in text or "dots" in text:
        _refuse(_ELLIPSIS, text, "the sequence is cut short with an ellipsis")
        text = re.sub(r"\.\.\. *\n", CONTINUED, text)
    if ("\\" in text or "$" in text) and _LATEX.search(text):
        text = _LATEX_SETTINGS.sub(" ", text).replace(r"\_", "_")
        text = re.sub(r"\\\\ *$", " ", text, flags=re.M).replace("\\\\", ";")
        text = re.sub(r"\\[a-zA-Z]+|\\[,;! ]", " ", text).replace(r"\{", "(").replace(r"\}", ")")
        text = re.sub(r"[{}$]", "", text).replace("~", " ")
        text = re.sub(r"& *\n", "&" + CONTINUED, text)
    if "|" in text:
        text = _BOX_RULE.sub("", text)
    if "-1,0" in text and (";" in text or "\t" in text):  # Decimal commas.
        text = re.sub(r"(?<![^-+;\t\n\"])1,0+(?![^;\t\n\"])", "1", text)
    return text.replace("\\\n", CONTINUED)


def _refuse(pattern: re.Pattern[str], text: str, cause: str) -> None:
    if match := pattern.search(text):
        raise InputError(f"line {line_breaks(text[: match.start()]) + 1}: {cause}")


def line_breaks(text: str) -> int:
    return text.count("\n") + text.count(CONTINUED)
