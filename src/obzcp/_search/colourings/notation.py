"""Colourings as state files and the catalogue store them: W and U in hex. This is a format."""

from collections.abc import Iterable

from obzcp._search.colourings.equations import Colouring


def as_lines(colourings: Iterable[Colouring]) -> list[str]:
    return [f"{w:X} {u:X}" for w, u in sorted(colourings)]


def from_lines(lines: Iterable[str]) -> frozenset[Colouring]:
    return frozenset((int(w, 16), int(u, 16)) for w, u in map(str.split, lines))
