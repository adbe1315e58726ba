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


def built_on(recipe: Recipe) -> str:
    parts = (part for part in recipe.walk() if not getattr(part, "credit", None))
    return "; ".join(dict.fromkeys(filter(None, (_RULES.get(type(part)) for part in parts))))
