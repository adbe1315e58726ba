"""The words of a command line: on their way to Click, and back from it."""

import glob
import itertools
import os
import re
import shlex

import click

_VALUE = re.compile(r"[^-]|$|-$|-[\d.]|-[-+,\s]+$|-[-+\s]*[\d_^(\[]")
# These decide the pairs. The others say how to run, or where to write.
_DECIDING = (
    "--type", "--cross", "--zone", "--golay", "--by", "--peak", "--family", "--shard", "--sort",
    "--catalogue", "--mate", "--names", "--length", "--notation", "--layout",
)  # fmt: skip


def prepared(command: click.Command, arguments: list[str]) -> list[str]:
    """The options first, then `--` and the values, with patterns expanded.

    Click would take anything with a minus for an option.
    """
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


def command_of(context: click.Context) -> str:
    """The shortest command that gives the same pairs, so that they always give the same bytes."""
    values, flags = list[str](), list[str]()
    for parameter in context.command.params:
        name, flag = parameter.name or "", parameter.opts[-1]
        if context.get_parameter_source(name) is not click.core.ParameterSource.COMMANDLINE:
            continue
        value = context.params.get(name)
        words = list(map(str, value if isinstance(value, tuple) else [value]))
        if isinstance(parameter, click.Argument):
            values += words
        elif flag in _DECIDING:
            flags += [flag] if value is True else [flag, "/".join(words)]
    return f"{context.command_path} {shlex.join(values + flags)}".strip()


def _expanded(value: str) -> list[str]:
    """The shells of Windows leave patterns to the program."""
    if not re.search(r"[*?]", value) or os.path.lexists(value):
        return [value]
    return sorted(glob.glob(value)) or [value]  # noqa: PTH207
