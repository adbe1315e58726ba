"""What programs put around the numbers that they print."""

import re

from obzcp._formats.reading.chips import CONTINUED

_PAGE = r" *Columns? \d+(?: through \d+| and \d+)?:? *\n"
_PAGES = re.compile(rf"^(?:{_PAGE}(?:[-+01.,\d ]*\n)*+)++", re.M)
_R_INDEX = re.compile(r"^ *\[(\d+)\](?= +[-+\"01TF])|^ *\[\d+,\](?= )|^(?: +\[,\d+\])+ *$", re.M)
_YAML_LIST = re.compile(r"(?<=:\n)(?: *- +[-+]?[01](?:\.0)? *\n){2,}+")
_BOX_RULE = re.compile(r"^(?:[ :|]*\|[ :]*-[- :|]*|\+[-=+]+\+(?=\n\|))$|(?<=\|\n)\+[-=+]+\+$", re.M)
# What the paper's own program prints besides pairs: its settings, weights and total.
_PROGRAM_LOG = re.compile(
    r", max_acc=\d+, chunks=\d+|^ *\{(?:\d+: \[[\d, ]*\],? ?)*\} *$|^Found \d+ solutions.*", re.M
)


def tidied(text: str) -> str:
    """Each `in` spares a pass over what may be a hundred megabytes."""
    if "Column" in text:
        text = _PAGES.sub(_side_by_side, text + "\n")
    if "[1] " in text or "[1,] " in text:
        text = _R_INDEX.sub(lambda m: "\0" if m[1] not in (None, "1") else "", text)
        text = text.replace("\n\0", CONTINUED).replace("\0", "")
    if ":\n" in text and "- " in text:
        text = _YAML_LIST.sub(lambda m: re.sub(r"- +", "", m[0]), text + "\n")
    if "np." in text:
        text = re.sub(r"np\.(?:int|float)\d+\(([-+.\d]+)\)", r"\1", text)
    if "max_acc" in text or "'0b" in text:
        text = _PROGRAM_LOG.sub("", text)
    if "|" in text and ("--" in text or ":-" in text):
        text = _BOX_RULE.sub("", text)
    return text


def _side_by_side(match: re.Match[str]) -> str:
    """MATLAB and Octave print a wide matrix in pages, each with all its rows."""
    pages = [re.findall(r".*\d.*", page) for page in re.split(_PAGE, match[0])[1:]]
    if len(set(map(len, pages))) > 1:
        pages.append(["..."] * max(map(len, pages)))
        pages = [[" ".join(row for page in pages for row in page)]]
    rows = [" ".join(parts) for parts in zip(*pages, strict=True)]
    return "\n".join(rows) + "\n" * (match[0].count("\n") + 1 - max(1, len(rows)))
