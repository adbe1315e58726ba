"""Whose work a pair is built on. A record brings its own credit."""

from obzcp._recipes.long import Product
from obzcp._recipes.odd import Deletion, Insertion, Joined
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given, Golay

_RULES: dict[type[Recipe], str] = {
    Golay: "Golay's pairs and Turyn's product",
    Product: "Golay's pairs and Turyn's product",
    Insertion: "the insertion of Liu, Parampalli and Guan (2014)",
    Deletion: "the deletion of Liu, Parampalli and Guan (2014)",
    Joined: "the Type-II pairs of Gu, Zhou, Wang and Fan (arXiv:2004.05351)",
    Given: "obzcp's searches, which follow Kazakov and Liu (2024)",
}
_PUBLISHED_CROSS = {
    (12, 24): "Adhikary, Zhou, Yang and Fan (arXiv:2002.06529)",
    (28, 56): "arXiv:2109.04934",
    (18, 22, 34): "doi 10.1587/transfun.2024EAL2076",
}


def _sources(part: Recipe) -> list[str]:
    if isinstance(part, Given) and part.credit:
        return []
    sources = [_RULES[type(part)]] if type(part) in _RULES else []
    if isinstance(part, Given) and "cross pair" in part.name:
        papers = (paper for lengths, paper in _PUBLISHED_CROSS.items() if part.length in lengths)
        sources += [f"a cross pair of a width that is published in {paper}" for paper in papers]
    return sources


def built_on(recipe: Recipe) -> str:
    return "; ".join(dict.fromkeys(source for part in recipe.walk() for source in _sources(part)))
