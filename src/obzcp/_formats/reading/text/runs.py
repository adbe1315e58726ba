"""Sequences with no brackets around them, after a name or among other words."""

import re
from collections.abc import Iterator

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing, quoted
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import phrases
from obzcp._formats.reading.text.tokens import Token, Tokens, is_applied, spelt

_PROSE = re.compile(r"[^\W\d]{2,}(?<![A-F]{2})|\.")
_GOES_ON = re.compile(
    rf"(?:xor|xnor|or|if|when|sll|srl|{words.MISSING.pattern})\b|(?!and\b)\w+(?:[ ,]+[-+]?1\b){{2}}"
)
_WORD = re.compile(rf"{words.SIZED}|{words.PREFIXED}|[01]{{8,}}+")
_RUN = re.compile(r"[-+]{4}[-+ ,]*+|(?:[\s,]*+(?:[-+]?1\.?0?|[-+])){6,}+")
_COUPLE = re.compile(r"[0-9A-F]{3,}+ ,? ?[0-9A-F]{3,}+(?![\w+-])")
# What shows a run to be an operand, or a part of a longer list.
_OPERATOR_BEFORE = re.compile(r"(?:[+/^~?&|=]|\w ?[-*]|^[-*](?! )|\.\.\.) ?$")
_OPERATOR_AFTER = re.compile(r"[-+*/^]|,? ?\.\.\.")
_LIST_BEFORE, _LIST_AFTER = re.compile(r"\d,$"), re.compile(r",$|,? ?[-+]?\d")


def _data(text: str, line: int, name: str = "") -> Candidate | None:
    chips.check_size(text, f"line {line}")
    compacted = chips.compact(text)
    if compacted is None or chips.has_sign_word(compacted):
        return phrases.phrase(text, line, name or "_")
    rows = chips.rows(compacted, f"line {line}")
    arithmetic = re.fullmatch(r"[m01]( +[-+] +[01])+", compacted) and not is_side(name)
    return Candidate(rows, line) if rows and len(rows[0]) > 1 and not arithmetic else None


def _ends_value(token: Token) -> bool:
    return token.kind in ("group", "close") or bool(_PROSE.fullmatch(token.text))


def bare_value(tokens: Tokens, name: str, reading: Reading) -> tuple[Candidate | None, int]:
    """A value with no brackets, and how many tokens it takes. A sentence may go on after it."""
    if tokens[0].kind in ("group", "open", "string") or tokens[-1].text == "{":
        return None, 0
    stop = next((at for at, token in enumerate(tokens) if _ends_value(token)), len(tokens))
    line, side, text = tokens[0].line, is_side(name), spelt(tokens[:stop])
    glued = stop < len(tokens) and tokens[stop].glued and tokens[stop].kind in ("word", "group")
    whole = not (glued or _GOES_ON.match(spelt(tokens[stop : stop + 3])))
    if text and whole and (found := _data(text, line, name)):
        found.name, found.standing = name, Standing.STATED
        return phrases.mark_if_pasted(found, text), stop
    if any(token.kind == "group" for token in tokens):
        return None, 0
    if fault := chips.fault(text := spelt(tokens)):
        reading.omit(line, name, fault.reason, fault.likely or side)
    elif side and re.search(rf"{words.SIZED}|0x\w\w\w", text):
        reading.omit(line, name, COMPUTED)
    elif side and " " not in text and words.is_spoilt(text):
        reading.omit(line, name, words.not_a_sequence(text))
    else:
        return None, 0
    return None, len(tokens)


def among(tokens: Tokens, in_brackets: bool, reading: Reading) -> Iterator[Candidate]:
    """The runs of chips, and the words that are plainly sequences, in a sentence or in code."""
    code = in_brackets or any(is_applied(tokens, at) for at in range(len(tokens)))
    for at, token in enumerate(tokens):
        text, line = token.text, token.line
        if token.kind in ("group", "string") or (text.islower() and text.isalpha()):
            continue
        before = spelt(tokens[max(0, at - 2) : at + 1]).removesuffix(text)
        after = spelt(tokens[at + 1 : at + 3])
        operand = _OPERATOR_BEFORE.search(before[-9:]) or _OPERATOR_AFTER.match(after)
        if token.kind == "open" and len(chips.compact(after) or "") > 4:
            reading.omit(line, "", "a bracket is never closed")
        elif after[:1] == "/" and (fortran := re.fullmatch(r"(\w+) ?/ ?", before)):
            yield from _standing(text, line, Standing.STATED, fortran[1])  # data a /1, -1/
        elif couple := _COUPLE.match(f"{text} {after}"):
            yield from _standing(couple[0], line, Standing.ASIDE)
        elif _WORD.fullmatch(text) and not (code or operand):
            yield from _standing(text, line, Standing.STATED)
        elif _RUN.fullmatch(text) and text.strip("- "):
            if operand or _LIST_BEFORE.search(before[-9:]) or _LIST_AFTER.match(after):
                likely = len(re.findall(r"[-+]?1|[-+]", text[:100])) > 7
                reading.omit(line, "", f"{quoted(text)} is not written out whole", likely)
            else:
                yield from _standing(text, line, Standing.ASIDE if code else Standing.STATED)


def _standing(text: str, line: int, standing: Standing, name: str = "") -> Iterator[Candidate]:
    found = chips.unless_faulty(lambda text: _data(text, line), text)
    if found and phrases.is_evident(found):
        found.name, found.standing = name, standing
        yield found
