"""A recipe as plain data, fit for JSON, and back.

Steps may come from anyone. So the whole tree is read, and the type of each argument and the length
of each step are checked, before any of it is built.
"""

import enum
import operator
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from types import UnionType
from typing import Any, get_args, get_origin

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_CHIPS, MAX_DEPTH, MAX_LENGTH
from obzcp._pair.pair import Pair
from obzcp._pair.zones import ZoneKind, kind_of
from obzcp._rules.forms import CHANGES
from obzcp._rules.recipe import Recipe
from obzcp._rules.registry import RULES

Steps = dict[str, Any]

_BY_NAME = {rule.rule: rule for rule in RULES}
_FIGURES = ("length", "zone", "zone_ii", "zone_cross")


def steps_of(recipe: Recipe) -> Steps:
    """Its rule, its length, each zone that it proves, and the arguments that are not defaults."""
    shape = recipe.shape
    steps: Steps = {"rule": recipe.rule, "length": recipe.length, "zone": recipe.zone}
    if shape.zone_ii > 1:
        steps["zone_ii"] = int(shape.zone_ii)
    if shape.zone_cross:
        steps["zone_cross"] = int(shape.zone_cross)
    return steps | _arguments(recipe, steps_of)


def arguments_of(recipe: Recipe) -> Steps:
    """Only what `build` needs."""
    return {"rule": recipe.rule} | _arguments(recipe, arguments_of)


def _arguments(recipe: Recipe, of_part: Callable[[Recipe], Steps]) -> Steps:
    def as_data(value: Any) -> Any:
        if isinstance(value, Recipe):
            return of_part(value)
        if isinstance(value, Pair):
            return {"a": f"0x{value.hex[0]}", "b": f"0x{value.hex[1]}", "length": value.length}
        if isinstance(value, enum.Enum):
            return value.value
        return [as_data(item) for item in value] if isinstance(value, tuple) else value

    return {
        argument.name: as_data(value)
        for argument in sorted(fields(recipe), key=lambda argument: bool(argument.kw_only))
        if (value := getattr(recipe, argument.name)) != argument.default
    }


def _malformed(cause: str) -> InputError:
    return InputError(f"these are not the steps of a recipe: {cause}")


class _Reader:
    """It takes each argument's type from the fields of its rule."""

    def __init__(self) -> None:
        self._chips = 0  # In all the pairs that building would make.

    def recipe(self, steps: Any, depth: int = 0) -> Recipe:
        if not isinstance(steps, Mapping) or not isinstance(name := steps.get("rule"), str):
            raise _malformed(f"a step names its `rule`, and {steps!r:.40} does not")
        if name not in _BY_NAME:
            raise InputError(f"there is no rule {name!r:.40}")
        if depth > MAX_DEPTH:
            raise InputError(f"the steps are nested more than {MAX_DEPTH} deep")
        known = {argument.name: argument for argument in fields(_BY_NAME[name])}
        if unknown := [key for key in steps if key not in (*known, "rule", *_FIGURES)]:
            raise _malformed(f"the rule {name} has no argument {unknown[0]!r:.40}")
        if lacking := [key for key in known if known[key].default is MISSING and key not in steps]:
            raise _malformed(f"the rule {name} needs `{lacking[0]}`")
        given = (key for key in known if key in steps)
        arguments = {key: self._value(steps[key], known[key].type, key, depth) for key in given}
        recipe = _BY_NAME[name](**arguments)
        if changes := set(recipe.form) - set(CHANGES):
            raise InputError(f"a form has no change {min(changes)!r:.40}")
        self._count(recipe.length)
        return recipe

    def _value(self, value: Any, wanted: Any, key: str, depth: int) -> Any:
        if isinstance(wanted, UnionType):  # Each is of one type, or None.
            return None if value is None else self._value(value, get_args(wanted)[0], key, depth)
        if wanted is Recipe:
            return self.recipe(value, depth + 1)
        if wanted is ZoneKind:
            return kind_of(value)
        if wanted is Pair and isinstance(value, Mapping) and value.keys() == {"a", "b", "length"}:
            length = self._value(value["length"], int, "length", depth)
            return Pair.from_hex(value["a"], value["b"], self._count(length))
        if get_origin(wanted) is tuple and isinstance(value, list | tuple):
            item, count = get_args(wanted)[0], len(get_args(wanted))
            if ... in get_args(wanted) or len(value) == count:
                return tuple(self._value(each, item, key, depth) for each in value)
        if wanted is int and hasattr(value, "__index__"):
            return operator.index(value)
        if wanted is bool and isinstance(value, int) and value in (0, 1):
            return bool(value)
        if wanted is str and isinstance(value, str):
            return value
        raise _malformed(f"`{key}` cannot be {value!r:.40}")

    def _count(self, length: int) -> int:
        if length < 1:
            raise InputError("a step has no chips")
        if length > MAX_LENGTH:
            raise InputError(f"the steps give more than {MAX_LENGTH:,} chips, which is the limit")
        self._chips += length
        if self._chips > MAX_CHIPS:
            raise InputError(f"the steps make over {MAX_CHIPS:,} chips in all, which is the limit")
        return length


def recipe_of(steps: Mapping[str, Any]) -> Recipe:
    return _Reader().recipe(steps).checked()


def build(steps: Mapping[str, Any]) -> Pair:
    """The pair that the `steps` of `widest`, `lowest` or `explain` describe.

    >>> build({"rule": "padded", "golay": {"rule": "golay", "size": 20}}).zone
    31
    """
    return recipe_of(steps).pair
