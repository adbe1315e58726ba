"""Statements that change a sequence, or make one from others. They matter if those are read."""

import re
from collections.abc import Iterator

from obzcp._formats.reading.model import COMPUTED, Omission
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.context import TAKEN, around_mapping, is_transform

# After a(n) =, these define it.
_CHIPS = r" *(?:(?:[-+]?[01][ ,]+){4}|[-+01]{4}|[0-9A-F]{4}|0[xb]\w\w|\d\d+'\w)"
_CHANGE = re.compile(
    r"(?:^|[;:,{]|\) |\b(?:then|else|do) ) *(\w+)"
    rf"(?:(?:\[[^=]*\]|\([^=]*\)) *(?:[-+*^]?=(?!=|{_CHIPS})|<-|--|\+\+)"
    r"| *[-+*^]=(?!=)"
    r"|\.(?:append|extend|insert|pop|push|remove|sort|reverse|swap|rotate|fill)\w*\()"
    r"|(?:\bdel |(?:^|;) *[\w.:]*(?:shuffle|sort|reverse|swap)!?\(|\+\+(?=\w+\[)|--(?=\w+\[))(\w+)"
)
_DERIVED = re.compile(
    r"(?:^|;) *(\w+) *(?:=|<-) *([-~\[].*|[\w.]+\(.*|\w+(?:\[.*:|\(end| *\.?\*).*)"
)


def changes(text: str, line: int) -> Iterator[Omission]:
    for name in map("".join, _CHANGE.findall(text)):
        reason = "it is changed here, and that is not evaluated"
        yield Omission(line, name, reason, likely=False, made_from=[name])
    for name, value in _DERIVED.findall(text):
        callee = re.match(r"([\w.]+)\((?!end)", value)
        used = re.findall(r"\w+", value := value.partition(";")[0].strip())
        bits = re.search(rf"[^\W\d]\w*|{TAKEN}", value)
        mapped = bits and around_mapping(value[: bits.start()], value[bits.end() :])[:2] == ("", "")
        if mapped or {*used} <= {"0", "1"}:
            continue  # Its chips are written out.
        if name in used and callee and not is_transform(callee[1]):
            continue  # As in a = array(a).
        made = is_side(name) and (not callee or is_transform(callee[1]))
        if TAKEN not in value or made:
            sources = used if made else [name] * (name in used)
            yield Omission(line, name, COMPUTED, likely=False, made_from=sources)
