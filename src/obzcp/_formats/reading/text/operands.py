"""Whether a literal stands as it is written, by the tokens before and after it."""

import re

from obzcp._formats.reading.model import Candidate
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.literals import literal
from obzcp._formats.reading.text.tokens import Token, Tokens, spelt, tight

# In code, any mark next to a literal makes it an operand, but for these. In prose, only arithmetic.
_PUNCTUATION = {*"#,;&|.'\"`$", "...", "--"}
_ARITHMETIC = {*"*/^~%@\\\u00d7\u2297\u2299\u00b7", ".*", "./", ".^", "%*%", "==", "!="}
_JOINING = {"xor", "xnor", "sll", "srl", "&", "|", ".", "x"}  # After a value, if more follows.
_CHOOSING = {"or", "if", "when"}  # After a bare value, these are code and no sentence.
# What stands before and after bits to turn them into signs, and the signs of 0 and 1.
_TO_SIGNS = {("1-2*", ""): "im", ("-1+2*", ""): "mi", ("2*", "-1"): "mi", ("", "*2-1"): "mi"}


def is_operand(before: Tokens, token: Token, after: Tokens, assigned: bool, nested: bool) -> bool:
    """`assigned` says that they follow an equals sign; `nested`, that brackets hold them.

    Nothing is `before` a token that only its dress precedes.
    """
    in_code = assigned or nested
    bullet = not in_code and spelt(before) in ("-", "+", "*")
    if before and not bullet:
        applied = assigned and before[0].kind == "word"  # As in Haskell's reverse [1, 1, -1].
        chosen = token.kind == "run" and before[-1].text in "?&|"
        repeated = token.glued and token.text == "{" and before[-1].kind == "run"  # {2{8'h12}}
        joined = before[-1].text == "::" or _is_operator(before[-1], in_code)
        if applied or chosen or repeated or joined:
            return True
    if not after or after[0].text == "::" or (after[0].text == "." and after[0].glued):
        return False  # A type, or a full stop.
    kind, text, more = after[0].kind, after[0].text, after[1:]
    if kind == "group":  # A slice, and not the number of an equation.
        return ":" in spelt(after[0].inside)
    if kind == "string" or (text in _JOINING and more):
        return assigned
    if kind == "word" and token.kind == "run":  # Unless a sentence goes on.
        rest = more[0].text if more and more[0].kind == "run" else ""
        if after[0].glued or (text == "and" and rest in ("1", "-1", "+1")):
            return True
        return assigned and (text in _CHOOSING or not text[1:] or (text != "and" and " " in rest))
    return _is_operator(after[0], in_code and bool(more))


def _is_operator(token: Token, in_code: bool) -> bool:
    if token.kind == "run":
        return token.text != "--" and bool(re.search(r"^[-+]|[-+]$|-1$", token.text))
    if token.kind == "mark" and in_code:
        return token.text not in _PUNCTUATION
    return token.text in _ARITHMETIC


def signs_of_bits(before: Tokens, after: Tokens) -> str:
    """The chips that 0 and 1 become between these tokens, if those map bits to signs."""
    left, right = (re.sub(r"\.0?(?!\d)", "", tight(side[:9])) for side in (before, after))
    return _TO_SIGNS.get((left, right), "")


def map_to_signs(found: list[Candidate], before: Tokens, after: Tokens) -> bool:
    """Turn bits into signs if the text does."""
    signs = signs_of_bits(before, after) if before or after else ""
    if not signs or any("".join(candidate.rows).strip("io") for candidate in found):
        return False
    for candidate in found:
        candidate.rows = [row.translate(str.maketrans("oi", signs)) for row in candidate.rows]
    return True


def are_pieces(group: Token, name: str) -> bool:
    """Whether the brackets join what is in them into one sequence, as in [ones(1, 5) -1 1]."""
    texts = [token.text for token in group.inside if token.kind in ("word", "chips", "number")]
    if "for" in texts:  # A string may be mapped to chips, but a list could become anything.
        strings = [token for token in group.inside if token.kind == "string" and token.text[3:]]
        return group.text == "[" and not strings
    joining = group.text == "[" or (name and group.text == "(") or is_side(name)
    if joining and {"1", "-1", "0"} & {*texts} and sum(map(bool, map(literal, group.inside))) == 1:
        return True  # A list and a chip.
    if group.text != "[":
        return False
    lists = sum(token.text == "[" for token in group.inside)
    side_by_side = lists > 1 and not any(token.text in ",;\n" for token in group.inside)
    signed = "ones" in texts or re.search(r"[-+]1\b", " ".join(texts))
    return bool(signed or (name and lists and (texts or side_by_side)))
