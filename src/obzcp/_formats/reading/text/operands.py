"""Whether a literal stands as it is written, by the tokens before and after it."""

import re

from obzcp._formats.reading.text.literals import Literal, signs_of_bits
from obzcp._formats.reading.text.tokens import Token, Tokens, is_applied, spelt

# In code, any mark next to a literal makes it an operand, but for these. In prose, only arithmetic.
_PUNCTUATION = {*"#,;&|.'\"`$", "...", "--", "::", "1"}
_ARITHMETIC = {*"+-*/^~%@\\\u00d7\u2297\u2299\u00b7", ".*", "./", ".^", "%*%", "==", "!="}
_BULLETS = ("-", "+", "*", "1.")
_DRESS = ("new", "&", "@", "'", "`", "$")
_OPERATOR_WORDS = ("xor", "xnor", "sll", "srl")


def only_dress(before: Tokens, body: Token) -> bool:
    """Whether these only say what kind of value follows: `new`, `&`, or `(int[])` before braces."""
    cast = ("(",) if body.text == "{" else ()
    return spelt(before) == "**" or all(token.text in _DRESS + cast for token in before)


def is_operand(before: Tokens, after: Tokens, assigned: bool, in_code: bool) -> bool:
    """`assigned` says that these tokens follow an equals sign."""
    if spelt(before[-2:]) == "**" == spelt(after[:2]):  # Markdown's bold.
        return False
    if assigned and before and before[0].kind == "word" and before[0].text != "new":
        return True  # As in Haskell's reverse [1, 1, -1].
    if spelt(before[-1:]) == "::":  # After a list, it gives a type. Before one, it adds a chip.
        return True
    bullet = not in_code and spelt(before) in _BULLETS
    sigil = spelt(before) == "@"
    if before and not (bullet or sigil) and _is_operator(before[-1], in_code):
        return True
    return _goes_on(after, assigned, in_code and len(after) > 1)


def _is_operator(token: Token, in_code: bool) -> bool:
    if token.kind == "chips" or (token.kind == "mark" and in_code):
        return token.text not in _PUNCTUATION
    return token.text in _ARITHMETIC


def _goes_on(after: Tokens, assigned: bool, in_code: bool) -> bool:
    kind, text = (after[0].kind, after[0].text) if after else ("", "")
    if kind == "word":
        return text[0] == "." or (assigned and text in _OPERATOR_WORDS)
    if kind == "group":  # An index, unless it is another list.
        inside = spelt(after[0].inside)
        listed = not assigned and re.fullmatch(r"[-+01 ,]{3,}", inside)
        return ":" in inside or (after[0].glued and not listed)
    dotted = text == "." and not after[0].glued  # As Perl and Lua join strings.
    joined = assigned and (kind == "string" or dotted or (text in ("&", "|") and len(after) > 1))
    return joined or (bool(after) and _is_operator(after[0], in_code))


def map_to_signs(literal: Literal, before: Tokens, after: Tokens) -> bool:
    """Turn bits into signs if the text does. Strings that it maps stay as they are."""
    found = literal.candidates
    if found and all(candidate.digits for candidate in found):
        return not before and bool(re.fullmatch(r"\.map\( ?\w+\)", spelt(after)))
    signs = signs_of_bits(before, after)
    if not signs or any(c.digits or "".join(c.rows).strip("01") for c in found):
        return False
    for candidate in found:
        candidate.rows = [row.translate(str.maketrans("01", signs)) for row in candidate.rows]
    return True


def are_pieces(inside: Tokens, is_value: bool) -> bool:
    """Whether square brackets join these into one sequence, as in [ones(1, 5) -1 1]."""
    texts = [token.text for token in inside if token.kind in ("word", "chips", "number")]
    if "for" in texts:  # A string may be mapped to chips, but a list could become anything.
        return not any(token.kind == "string" and len(token.text) > 3 for token in inside)
    lists = [t for at, t in enumerate(inside) if t.text == "[" and not is_applied(inside, at)]
    signed = re.search(r"[-+]1\b", " ".join(texts))
    return "ones" in texts or bool(signed or (is_value and lists and texts))
