"""The headings and cells of a table, as a paper would set them."""

import re

_HEADINGS = {
    "length": "$N$",
    "a": "$a$",
    "b": "$b$",
    "psc": "PSC",
    "cdf": "CDF",
    "pmepr": "PMEPR",
    "peak_db": "Peak (dB)",
    "zone_ii": "Type-II zone",
    "zone_cross": "Cross width",
    "z_optimal_classes": "Z-optimal classes",
    "core_hours": "Core-hours",
    **{f"{name}_{side}": f"{name.upper()}$_{side}$" for name in ("adf", "pmepr") for side in "ab"},
    **{f"name_{side}": f"Name of ${side}$" for side in "ab"},
}
_SPECIAL = {mark: rf"\{mark}" for mark in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "|": "$|$",
    "<": "$<$",
    ">": "$>$",
    "`": "",
}
_ESCAPES = str.maketrans(_SPECIAL)


def _cell(text: str, name: str, numeric: bool) -> str:
    if name in ("a", "b"):
        return rf"\texttt{{{text}}}"
    if text == ".":  # There is no value.
        return "--"
    if numeric:
        return f"${text}$" if text.startswith("-") else text
    if name == "kind":
        return text.capitalize().replace("-ii", " Type-II")
    return re.sub("-(?=-)", "-{}", text.translate(_ESCAPES))  # Or a flag would get a dash.


def column(name: str, cells: list[str], numeric: bool) -> list[str]:
    heading = _HEADINGS.get(name) or name.replace("_", " ").capitalize()
    return [heading, *(_cell(text, name, numeric) for text in cells)]
