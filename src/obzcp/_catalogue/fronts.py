"""The fronts of the shorter lengths: what the searches of `lowest` give, kept so they need not run.

They are in a zip archive, whose comment has its format version. It has a text file to each length,
with a line to each pair: its three zones, its peak, its PSC, and then its steps.

The searches are random, so a change to them loses a few lucky pairs. Those are kept as *extras*, in
a second archive of the same format, so that no answer ever gets worse.
"""

import functools
import io
import json
import zipfile
import zlib
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from obzcp._errors import InputError, SearchError
from obzcp._pair.pair import Pair, measure_all
from obzcp._rules.recipe import Recipe
from obzcp._rules.steps import arguments_of, recipe_of

NAME, EXTRAS = "fronts.zip", "extras.zip"
LONGEST = 4100  # The shipped catalogue has every length to this.
_HEADING = b"obzcp fronts, format version 1. `obzcp rebuild N --lowest` finds each again."


class Offer(NamedTuple):
    """The figures of a pair, and a way to get its recipe, so that only a chosen one is built."""

    zone: int
    zone_ii: int
    zone_cross: int
    peak: int
    psc: float
    recipe: Callable[[], Recipe]


def _figures(pair: Pair) -> tuple[int, int, int, int, float]:
    return pair.zone, pair.zone_ii, pair.zone_cross, pair.peak, pair.psc


def measured(recipes: Iterable[Recipe]) -> list[Offer]:
    def offer(recipe: Recipe) -> Offer:
        return Offer(*_figures(recipe.pair), lambda: recipe)

    recipes = list(recipes)
    measure_all(recipe.pair for recipe in recipes)
    return list(map(offer, recipes))


def _texts(path: Path) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
        if archive.comment == _HEADING:
            return archive
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except zipfile.BadZipFile:
        pass
    raise InputError(f"{path} is not an archive of fronts that this obzcp can read")


_shipped_texts = functools.cache(_texts)


def _text(archive: zipfile.ZipFile, name: str, damaged: str) -> str:
    try:
        return archive.read(name).decode()
    except (zipfile.BadZipFile, zlib.error):
        raise SearchError(damaged) from None


@functools.lru_cache(maxsize=1024)
def _built(steps: str, length: int, figures: tuple[float, ...], damaged: str) -> Recipe:
    recipe = recipe_of(json.loads(steps))
    if (recipe.length, _figures(recipe.pair)) != (length, figures):
        raise SearchError(damaged)
    return recipe


def offers_at(path: Path, length: int) -> list[Offer]:
    """Nothing, if the archive does not have the length."""
    archive, name = _shipped_texts(path), f"{length:04}.txt"
    damaged = f"{path} is damaged at length {length}: install obzcp again"

    def offer(line: str) -> Offer:
        zone, zone_ii, zone_cross, peak, psc, steps = line.split(" ", 5)
        figures = int(zone), int(zone_ii), int(zone_cross), int(peak), float(psc)

        return Offer(*figures, functools.partial(_built, steps, length, figures, damaged))

    lines = _text(archive, name, damaged).splitlines() if name in archive.NameToInfo else []
    return list(map(offer, lines))


def as_text(front: Iterable[Offer]) -> str:
    def line(offer: Offer) -> str:
        steps = json.dumps(arguments_of(offer.recipe().checked()), separators=(",", ":"))
        return " ".join([*map(str, offer[:-1]), steps])

    return "".join(f"{line(offer)}\n" for offer in front)


def with_texts(path: Path, texts: Mapping[int, str]) -> bytes:
    """The content of the archive, once it has these. An empty text removes its length."""
    members = {}
    if path.exists():
        old = _texts(path)
        members = {name: _text(old, name, f"{path} is damaged") for name in old.namelist()}
    members |= {f"{n:04}.txt": text for n, text in texts.items()}
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.comment = _HEADING
        for name in sorted(filter(members.get, members)):
            # A bare ZipInfo has no date, so the bytes are repeatable.
            archive.writestr(zipfile.ZipInfo(name), members[name], zipfile.ZIP_DEFLATED, 9)
    return content.getvalue()
