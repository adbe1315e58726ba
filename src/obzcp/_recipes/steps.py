"""A recipe as plain data, fit for JSON, and back."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import Pair
from obzcp._recipes.forms import CHANGES
from obzcp._recipes.long import Chain, Link, Padded, Product
from obzcp._recipes.odd import Deletion, Insertion, Joined, Staggered
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given, Golay

Steps = dict[str, Any]

_RULES = {
    rule.rule: rule
    for rule in (Given, Golay, Insertion, Deletion, Staggered, Joined, Product, Padded, Link, Chain)
}
_FIGURES = ("length", "zone", "zone_ii", "zone_cross")


def steps_of(recipe: Recipe) -> Steps:
    """Its rule, its length, each zone that it proves, and the arguments that are not defaults."""
    shape = recipe.shape
    steps: Steps = {"rule": recipe.rule, "length": recipe.length, "zone": recipe.zone}
    if shape.zone_ii > 1:
        steps["zone_ii"] = int(shape.zone_ii)
    if shape.zone_cross:
        steps["zone_cross"] = int(shape.zone_cross)
    for argument in sorted(fields(recipe), key=lambda argument: bool(argument.kw_only)):
        if (value := getattr(recipe, argument.name)) != argument.default:
            steps[argument.name] = _as_data(value)
    return steps


def _as_data(value: Any) -> Any:
    if isinstance(value, Recipe):
        return steps_of(value)
    if isinstance(value, Pair):
        return {"a": f"0x{value.hex[0]}", "b": f"0x{value.hex[1]}", "length": value.length}
    return [_as_data(item) for item in value] if isinstance(value, tuple) else value


def _from_data(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(map(_from_data, value))
    if not isinstance(value, Mapping):
        return value
    if "rule" not in value:
        return Pair.from_hex(**{**value, "length": _within_limit(value["length"])})
    if value["rule"] not in _RULES:
        raise InputError(f"there is no rule {value['rule']!r}")
    arguments = {key: _from_data(value[key]) for key in value if key not in ("rule", *_FIGURES)}
    recipe = _RULES[value["rule"]](**arguments)
    if unknown := set(recipe.form) - set(CHANGES):
        raise InputError(f"a form has no change {min(unknown)!r}")
    _within_limit(recipe.length)
    return recipe


def _within_limit(length: int) -> int:
    if length > MAX_LENGTH:
        raise InputError(f"the steps give more than {MAX_LENGTH:,} chips, which is the limit")
    return length


def build(steps: Mapping[str, Any]) -> Pair:
    """The pair that the `steps` of `widest` or `explain` describe.

    >>> build({"rule": "padded", "golay": {"rule": "golay", "size": 20}}).zone
    31
    """
    try:
        pair: Pair = _from_data(steps).pair
    except InputError:
        raise
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        raise InputError(f"these are not the steps of a recipe: {error}") from None
    return pair
