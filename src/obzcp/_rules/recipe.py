"""What every rule has in common."""

import functools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, Protocol, Self, TypeVar

from obzcp._errors import InputError
from obzcp._pair.pair import Pair
from obzcp._rules.forms import Form, pair_in_form, shape_in_form
from obzcp._rules.shape import Shape, shape_of
from obzcp._rules.sources import Credit

_Item = TypeVar("_Item")


class Variety(Protocol):
    """The choices that a rule may leave to whoever varies it."""

    def pick(self, items: Sequence[_Item]) -> _Item: ...

    def with_same_zone(self, part: "Recipe") -> "Recipe":
        """Any class and form of the same length and Type-I zone."""

    def with_same_width(self, link: "Recipe") -> "Recipe":
        """Any class of the same length and cross width."""


@dataclass(frozen=True)
class Recipe:
    """A tree of rules. It is cheap to make, and builds its pair only when asked.

    A rule's fields are its arguments, under the names that `steps` stores.
    """

    rule: ClassVar[str]
    form: Form = field(default=(), kw_only=True)  # Applied to what the rule builds.
    measured: bool = field(default=False, kw_only=True)  # Its shape is measured, not proved.

    # What each rule defines.

    @property
    def length(self) -> int:
        """By arithmetic alone."""
        raise NotImplementedError

    def _check(self) -> None:
        """Raise InputError unless the rule applies to its arguments. It may build its parts."""

    def _proved(self) -> Shape | None:
        """None, if the rule proves nothing until the pair is measured."""
        return None

    def _built(self) -> Pair:
        raise NotImplementedError

    @property
    def words(self) -> str:
        """A noun phrase. It leaves out the forms."""
        raise NotImplementedError

    @property
    def sources(self) -> tuple[Credit, ...]:
        """The published work that this step is built on."""
        return ()

    @classmethod
    def recognised(cls, pair: Pair) -> "Recipe | None":
        """A recipe of this rule for some form of the pair. Its parts are left as given pairs."""
        return None

    def varied(self, variety: Variety) -> "Recipe":
        """For a link: another of the same width, from other classes or forms of its parts."""
        return self

    # What follows from those.

    def checked(self) -> Self:
        for part in self.parts():
            part.checked()
        self._check()
        return self

    @functools.cached_property
    def plain_pair(self) -> Pair:
        """Before its form is applied."""
        return self._built()

    @functools.cached_property
    def pair(self) -> Pair:
        return pair_in_form(self.plain_pair, self.form)

    @functools.cached_property
    def shape(self) -> Shape:
        proved = None if self.measured else self._proved()
        if proved is None:
            return shape_of(self.pair)
        return shape_in_form(Shape(*map(int, proved)), self.form)

    @property
    def zone(self) -> int:
        return int(self.shape.zone)

    def in_form(self, form: Form) -> Self:
        """In place of the form that it has. It builds the pair, once for all its forms."""
        return self._copy(form=form, plain_pair=self.plain_pair)

    def as_measured(self) -> Self:
        return self._copy(measured=True, plain_pair=self.plain_pair, pair=self.pair)

    def _copy(self, **changes: Any) -> Self:
        """Quicker than `replace`, and it can hand on what is built."""
        other = object.__new__(type(self))
        vars(other).update({name: vars(self)[name] for name in self._arguments()}, **changes)
        return other

    @classmethod
    @functools.cache
    def _arguments(cls) -> tuple[str, ...]:
        return tuple(argument.name for argument in fields(cls))

    def parts(self) -> Iterator["Recipe"]:
        for value in (getattr(self, name) for name in self._arguments()):
            items = value if isinstance(value, tuple) else [value]
            yield from (item for item in items if isinstance(item, Recipe))

    def with_parts(self, change: Callable[["Recipe"], "Recipe"]) -> Self:
        changes: dict[str, Any] = {}
        for name in self._arguments():
            if isinstance(value := getattr(self, name), Recipe):
                changes[name] = change(value)
            elif isinstance(value, tuple) and value and isinstance(value[0], Recipe):
                changes[name] = tuple(map(change, value))
        return self._copy(**changes)

    def walk(self) -> Iterator["Recipe"]:
        """This recipe, and all that it is made of."""
        yield self
        for part in self.parts():
            yield from part.walk()

    def built_on(self) -> list[Credit]:
        return list(dict.fromkeys(credit for step in self.walk() for credit in step.sources))


def require_golay(part: Recipe | None) -> None:
    if part and part.zone < part.length and part.pair.zone < part.length:
        raise InputError(f"this is not a Golay pair: S({part.pair.zone}) is not 0")


def golay_words(length: int) -> str:
    return f"a Golay pair of length {length}"


def part_words(part: Recipe) -> str:
    """For use inside the words of another rule."""
    return golay_words(part.length) if part.zone == part.length else f"[{part.words}]"
