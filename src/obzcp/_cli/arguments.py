"""Tell options from values before Click does: it takes anything with a minus for an option."""

import glob
import itertools
import os
import re

import click

_VALUE = re.compile(r"[^-]|$|-$|-[\d.]|-[-+,\s]+$|-[-+\s]*[\d_^(\[]")


def prepared(command: click.Command, arguments: list[str]) -> list[str]:
    """The options first, then `--` and the values, with patterns expanded."""
    if isinstance(command, click.Group):
        inner = command.get_command(click.Context(command), arguments[0]) if arguments else None
        return arguments if inner is None else [arguments[0], *prepared(inner, arguments[1:])]
    valued = {
        name
        for parameter in command.params
        if isinstance(parameter, click.Option) and not parameter.is_flag
        for name in parameter.opts
    }
    two_chips = sum(bool(re.fullmatch(r"[-+]{2}", argument)) for argument in arguments) == 2
    options, values, rest = [], [], iter(arguments)
    for argument in rest:
        if argument == "--" and not two_chips:
            values += list(rest)
        elif _VALUE.match(argument):
            values.append(argument)
        elif argument not in valued:
            options.append(argument)
        elif value := list(itertools.islice(rest, 1)):
            options += [argument, *value]
        else:
            return [*options, argument]  # Click says what is missing.
    return [*options, "--", *itertools.chain.from_iterable(map(_expanded, values))]


def _expanded(value: str) -> list[str]:
    """The shells of Windows leave patterns to the program."""
    if not re.search(r"[*?]", value) or os.path.lexists(value):
        return [value]
    return sorted(glob.glob(value)) or [value]  # noqa: PTH207
