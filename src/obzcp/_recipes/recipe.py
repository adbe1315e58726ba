"""What every rule has in common."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from typing import ClassVar, Self

from obzcp._pair.pair import Pair
from obzcp._recipes.forms import Form, pair_in_form, shape_in_form
from obzcp._recipes.shape import Shape, shape_of


@dataclass(frozen=True)
class Recipe:
    """A tree of rules. It is cheap to make, and builds its pair only when asked.

    A rule's fields are its arguments. It says what it proves, how it builds, and its words.
    """

    rule: ClassVar[str]
    form: Form = field(default=(), kw_only=True)  # Applied to what the rule builds.
    measured: bool = field(default=False, kw_only=True)  # Its shape is measured, not proved.

    def _proved(self) -> Shape | None:
        """None, if the rule proves nothing until the pair is measured."""
        return None

    def _built(self) -> Pair:
        raise NotImplementedError

    @property
    def words(self) -> str:
        """A noun phrase. It leaves out the forms."""
        raise NotImplementedError

    @functools.cached_property
    def plain_pair(self) -> Pair:
        """Before its form is applied."""
        return self._built()

    @functools.cached_property
    def pair(self) -> Pair:
        return pair_in_form(self.plain_pair, self.form)

    def in_form(self, form: Form) -> Self:
        """It builds the pair, once for all its forms."""
        other = replace(self, form=form)
        vars(other)["plain_pair"] = self.plain_pair
        return other

    @functools.cached_property
    def shape(self) -> Shape:
        proved = None if self.measured else self._proved()
        if proved is None:
            return shape_of(self.pair)
        return shape_in_form(Shape(*map(int, proved)), self.form)

    @property
    def length(self) -> int:
        return int(self.shape.length)

    @property
    def zone(self) -> int:
        return int(self.shape.zone)

    def walk(self) -> Iterator["Recipe"]:
        """This recipe, and all that it is made of."""
        yield self
        for value in (getattr(self, argument.name) for argument in fields(self)):
            for part in value if isinstance(value, tuple) else [value]:
                if isinstance(part, Recipe):
                    yield from part.walk()
