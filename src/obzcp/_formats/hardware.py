"""Pairs as source code: a C header, and Verilog parameters."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from obzcp._errors import InputError
from obzcp._formats.records import Extras
from obzcp._pair.display import summary
from obzcp._pair.pair import Pair, measure_all

TITLE = "Pairs of binary sequences, written by obzcp."
_C_CHIPS_PER_LINE = 20
_VERILOG_BITS, _VERILOG_PIECE = 1024, 256  # Compilers limit a literal, but not a concatenation.
_LONGEST_COMMAND = 400


def checked_name(name: object) -> str:
    if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]{0,99}", name):
        raise InputError(
            f"the name must be letters, digits and _, and not start with a digit: not {name!r:.40}"
        )
    return name


def _heading(command: str | None) -> list[str]:
    """No character is left that could end a comment, or carry it on to the next line."""
    lines = [TITLE]
    if command:
        shown = textwrap.shorten(command, _LONGEST_COMMAND, placeholder=" ...")
        lines.append("Made by: " + re.sub(r"[^ -~]|[*?]|\\$", "_", shown))
    return lines


def _named(pairs: Sequence[Pair], name: str | None, usual: str) -> Iterator[tuple[str, Pair]]:
    measure_all(pairs)
    for index, pair in enumerate(pairs):
        if name is None:
            yield f"{usual}_{pair.length}_{index}", pair
        else:
            yield (f"{name}_{index}" if len(pairs) > 1 else name), pair


def c_header(pairs: Sequence[Pair], extras: Extras) -> bytes:
    lines = [f"/* {line} */" for line in _heading(extras.command)]
    lines += ["#pragma once", "", "#include <stdint.h>"]
    for name, pair in _named(pairs, extras.name, "obzcp"):
        lines += ["", f"/* A pair of {summary(pair)}. */"]
        for side, chips in (("a", pair.a), ("b", pair.b)):
            lines.append(f"static const int8_t {name}_{side}[{len(chips)}] = {{")
            cells = chips.tobytes().replace(b"\x01", b"  1,").replace(b"\xff", b" -1,").decode()
            width = 4 * _C_CHIPS_PER_LINE
            lines += ["   " + cells[at : at + width] for at in range(0, len(cells), width)]
            lines.append("};")
    return "\n".join([*lines, ""]).encode()


def _verilog_value(digits: str, bits: int) -> str:
    if bits <= _VERILOG_BITS:
        return f"{bits}'h{digits}"
    step, first = _VERILOG_PIECE // 4, (bits - 1) % _VERILOG_PIECE + 1
    start = -(-first // 4)
    pieces = [f"{first}'h{digits[:start]}"]
    pieces += [
        f"{_VERILOG_PIECE}'h{digits[at : at + step]}" for at in range(start, len(digits), step)
    ]
    return "{\n    " + ",\n    ".join(pieces) + "\n}"


def verilog(pairs: Sequence[Pair], extras: Extras) -> bytes:
    """Parameters to include in a module."""
    lines = [f"// {line}" for line in _heading(extras.command)]
    lines += ["// The top bit is the first chip. Bit 0 is +1, and bit 1 is -1."]
    for name, pair in _named(pairs, extras.name, "OBZCP"):
        n = pair.length
        lines.append(f"// A pair of {summary(pair)}.")
        for side, digits in zip("AB", pair.hex, strict=True):
            value = _verilog_value(digits, n)
            lines.append(f"localparam [{n - 1}:0] {name}_{side} = {value};")
    return "\n".join([*lines, ""]).encode()
