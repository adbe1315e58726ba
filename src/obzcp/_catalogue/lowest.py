"""The recipes of the lowest peaks: what the local search gives, kept so that it need not run.

The file has its format version, and then a line to each length: the length, the peak, and the
steps.
"""

import functools
import json
from collections.abc import Mapping
from pathlib import Path

from obzcp._errors import InputError, SearchError
from obzcp._rules.recipe import Recipe
from obzcp._rules.steps import arguments_of, recipe_of

NAME = "lowest.txt"
_HEADING = "obzcp lowest peaks, format version 1. `obzcp rebuild N --lowest` finds each again."


def _lines(folder: Path) -> dict[int, str]:
    path = folder / NAME
    try:
        heading, *lines = path.read_text(errors="replace").splitlines()
        if heading == _HEADING:
            return {int(line.partition(" ")[0]): line for line in lines}
    except FileNotFoundError:
        return {}
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except ValueError:
        pass
    raise InputError(f"{path} is not a list of lowest peaks that this obzcp can read")


_shipped_lines = functools.cache(_lines)


def recipe_at(folder: Path, length: int) -> Recipe | None:
    if (line := _shipped_lines(folder).get(length)) is None:
        return None
    _, peak, steps = line.split(" ", 2)
    recipe = recipe_of(json.loads(steps))
    if (recipe.length, recipe.pair.peak) != (length, int(peak)):
        raise SearchError(f"{folder / NAME} is damaged at length {length}: install obzcp again")
    return recipe


def with_recipes(folder: Path, recipes: Mapping[int, Recipe]) -> bytes:
    """The content of the folder's file, once these are added."""
    lines = _lines(folder) | {
        n: f"{n} {recipe.pair.peak} {json.dumps(arguments_of(recipe), separators=(',', ':'))}"
        for n, recipe in recipes.items()
    }
    return "\n".join([_HEADING, *(lines[n] for n in sorted(lines)), ""]).encode()
