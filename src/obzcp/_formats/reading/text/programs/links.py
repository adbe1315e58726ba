"""Which other names a name stands for, at the statement that is being read."""

from collections.abc import Iterable

_MOST = 16  # Links from one name, so that a long chain of them takes linear time.


class Links:
    def __init__(self) -> None:
        self.ignore_case = False  # As Fortran, Pascal and VHDL do.
        self._copies: dict[str, list[str]] = {}  # Each name that is set, and what it is a copy of.
        self._sources: dict[str, list[str]] = {}  # What each name holds, or is a part of.

    def link(self, name: str, copies: Iterable[str], sources: Iterable[str]) -> None:
        same, held = self.with_copies(copies)[:_MOST], self.with_sources(sources)[:_MOST]
        self._copies[name], self._sources[name] = same, held

    def note_set(self, names: Iterable[str]) -> None:
        for name in names:
            self._copies.setdefault(name, [])

    def is_set(self, name: str) -> bool:
        return any(own in self._copies for own in self.spellings([name]))

    def spellings(self, names: Iterable[str]) -> list[str]:
        cases = (str, str.lower, str.upper, str.title) if self.ignore_case else (str,)
        return sorted({case(name) for name in names for case in cases} - {""})

    def with_copies(self, names: Iterable[str]) -> list[str]:
        """In Python, a change to a copy of a name changes both."""
        same = self.spellings(names)
        return sorted({*same}.union(*(self._copies.get(name, ()) for name in same)))

    def sources(self, names: Iterable[str]) -> list[str]:
        return [own for name in self.with_copies(names) for own in self._sources.get(name, ())]

    def with_sources(self, names: Iterable[str]) -> list[str]:
        same = self.with_copies(names)
        return sorted({*same, *self.sources(same)})
