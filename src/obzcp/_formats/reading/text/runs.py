"""Sequences with no brackets around them, after a name or among other words."""

import re

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import COMPUTED, Candidate, Standing, is_digits
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import phrases
from obzcp._formats.reading.text.tokens import Token, Tokens, spelt

_BARE_WORD = re.compile(
    rf"{words.SIZED}|[0-9A-F]{{2,}}|(?i:true|false)|\.\.\.|(?!\?){chips.MISSING.pattern}"
)
_SUM = re.compile(r"-?[01]( [-+] [01])*")


def gathered(tokens: Tokens, is_value: bool) -> Tokens:
    """With each stretch of chips, numbers and hex as one token, of the kind "run"."""
    bare = [own.kind in ("chips", "number") or _is_bare_word(own, is_value) for own in tokens]
    if not any(bare):
        return tokens
    if len(tokens) > 2 and tokens[-2].text == "," and len(spelt(tokens[-1:])) == 1:
        bare[-1] |= bare[-3]
    for at in range(1, len(tokens) - 1):  # A comma or a stray letter does not end it.
        token = tokens[at]
        stray = token.kind == "word" and len(token.text) == 1 and not token.tail
        bare[at] |= bare[at - 1] and bare[at + 1] and (stray or token.text in (",", ";", "&", "|"))
    found, start = list[Token](), 0
    for at, token in enumerate(tokens):
        if not bare[at]:
            found.append(token)
            start = at + 1
        elif bare[at + 1 : at + 2] != [True]:
            first = tokens[start]
            found.append(Token("run", spelt(tokens[start : at + 1]), first.line, first.glued))
    return found


def _is_bare_word(token: Token, is_value: bool) -> bool:
    """Hex in small letters, such as `face`, is a word of the sentence unless it is a value."""
    if token.kind != "word" or token.tail:
        return token.text in ("...", "+", "-")
    return bool(_BARE_WORD.fullmatch(token.text) or (is_value and words.word(token.text)))


def literal(run: Token, name: str, is_value: bool, in_code: bool) -> Candidate | None:
    """Unless it is a value, it must plainly be a sequence. In code, hex must also have a name."""
    text = run.text.strip(", ")
    found = phrases.data(text, run.line, name if is_value else "")
    if found is None or chips.is_chip(text[:99]) or (_SUM.fullmatch(text) and not is_side(name)):
        return None
    found.bare, first = True, found.rows[0]
    if is_value:  # Whether a word such as 1709 is hex is judged later.
        return found
    found.standing = Standing.ASIDE if in_code or found.pasted else Standing.STATED
    if not is_digits(first):
        least = 4 if found.has_minus else 8
        return found if len(first) >= least and text.strip("- ") else None
    if found.pasted:
        return found if len(found.rows) == 2 and found.size >= 12 else None
    plain = first[:2] in ("0x", "0b") or (len(first) >= 8 and not first.strip("01"))
    return found if plain and not in_code else None


def fault(run: Token, name: str) -> chips.Fault | None:
    """Why a run that is no sequence may have been meant as one."""
    side = is_side(name)
    if (found := chips.fault(run.text)) and (name or found.likely):
        telling = bool(name) or len(run.text) > 15
        return chips.Fault(found.reason, side or (found.likely and telling))
    if side and re.search(rf"{words.SIZED}|0x\w\w\w", run.text):
        return chips.Fault(COMPUTED)
    spoilt = side and " " not in run.text and words.is_spoilt(run.text)
    return chips.Fault(words.not_a_sequence(run.text)) if spoilt else None
