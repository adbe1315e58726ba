"""Where a statement ends, in any language: at a comment, or at the end of its line, or later."""

import re

from obzcp._formats.reading.text.tokens import Token, Tokens
from obzcp._formats.reading.words import SIZED

_CONDITIONS = {"if", "elif", "elseif", "while", "for"}
_OPERANDS = ("word", "group", "string")
# After % or // as an operator, no two words stand side by side, and then more code follows.
_OPERATION = re.compile(r"(?:%|//)(?:(?!\w \w)[^;])+?(?:[;:{]| then | do | and | or ).*[=(]")
_IN_A_SENTENCE = re.compile(r"\d% |.# ?\d")  # From the character before the mark.

# These show that the next line belongs to this one.
_VALUE = re.compile(
    rf"""\s*(?:(?:new )?[\w.:]*!?[\[({{](?!(?![01]{{4}}),?\w*,?[\])])|["'])"""
    rf"|\s*(?<!:\n)(?:0x|{SIZED})|[ \t]*-?[a-z_][\w.()\[\]]*;"
    # Or any expression after an equals sign, but no row of chips, and no heading of two words.
    r"|(?<!:\n)[ \t]*+(?!(?i:[01]++|true|false|t|f)\b|\w++[ \t,;]++\w)(?:\w|[-!~][ \t]*+[a-zA-Z])"
)
_MORE_CHIPS = re.compile(r"[ \t]*[-+]?[01]\b[-+01, \t]*+(?:[a-z]{2}|\.(?!\d))")  # In a sentence.
_MORE_STRINGS = re.compile(r'(?:\s*+"[^"\n]*+")++\s*+;')  # C joins them.
_OPERAND = re.compile(r"""[ \t]*+[\[({"'a-zA-Z](?!\w* \w|.*=)""")  # No sentence, and no statement.
_OPERATOR = re.compile(
    rf"[ \t]*+(?:\+\+?(?<!\+\+(?=\w))|<>|\|>|\.\*|[-*^&|](?=.*;)){_OPERAND.pattern}"
)
_DECLARATOR = re.compile(r"[ \t]*+\w++[ \t]*+\[[^=\n]*+=")  # After `int a[8] = {...},`.
_SUBSCRIPT = re.compile(r"\s*+\[[^\]\n]*+\]\s*+[-+*]?=(?!=)")


def is_no_comment(comment: str, previous: str, before: Tokens, in_brackets: bool) -> bool:
    """Whether its mark is an operator, as in `if i % 2: f()`, or is in a sentence: "50% of".

    `previous` is the character before the mark. `in_brackets` says that one opened on this line.
    """
    if in_brackets and comment[:2] != "/*":  # In `f(i % 2)` it closes in what would be the comment.
        return sum(map(comment.count, "([{")) < sum(map(comment.count, ")]}"))
    if not before or before[-1].text in ("\n", ";", ":", "[", "{"):
        return False
    recent, last = {token.text for token in before[-9:]}, before[-1].text
    prose = before[0].kind == "word" and all(own.kind in ("word", "number") for own in before[-9:])
    if prose and _IN_A_SENTENCE.match(previous + comment):
        return True
    if re.match(r"! |#\w", comment):  # Only where an operand is due: `x = ! y`, Lua's `if #a`.
        return last == "=" or last in _CONDITIONS or (last == "," and "for" in recent)
    operation = _OPERATION.match(" ".join(comment[:999].split()))
    return bool(operation and (recent & _CONDITIONS or ("=" in recent and ";" in operation[0])))


def goes_on(tokens: Tokens, text: str, at: int) -> bool:
    """Whether the statement goes on after the line that ends here."""
    if not tokens:
        return False
    if tokens[-1].kind == "assign":
        return bool(_VALUE.match(text, at))
    if tokens[-1].kind == "word" and all(token.text in ";\n" for token in tokens[-2:-1]):
        return bool(_SUBSCRIPT.match(text, at))
    if len(tokens) < 3:
        return False
    run = tokens[-1 - (tokens[-1].text == ",")]
    if run.kind == "chips" and run.text[2:] and tokens[0].kind == tokens[1].kind == "word":
        return bool(_MORE_CHIPS.match(text, at))
    assigns = any(token.text in ("=", "<-", ":=") for token in tokens[-9:])
    return assigns and _value_goes_on(tokens[-2], tokens[-1], text, at)


def _value_goes_on(before: Token, last: Token, text: str, at: int) -> bool:
    """At an operator that ends this line or starts the next, or as C's strings and lists do."""
    if last.text in ("+", "++", "-", "*", ".*", "^", "@"):
        return before.kind in _OPERANDS and bool(_OPERAND.match(text, at))
    if last.text == ",":
        return before.text == "{" and bool(_DECLARATOR.match(text, at))
    joined = last.kind == "string" and _MORE_STRINGS.match(text, at)
    return last.kind in _OPERANDS and bool(joined or _OPERATOR.match(text, at))
