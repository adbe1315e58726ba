"""What the text around a literal says: its name, and whether it is used as it stands."""

import re

NEAR = 200  # Characters of context.
TAKEN = "\0"  # Stands where a literal was.
OPERATOR = r":=|<=|<-|=>|(?<![=!<>])=(?![=>])|(?<!:):(?![:=])"

_OPERATOR = re.compile(rf"(?:{OPERATOR})\Z")
_SIMPLE_TARGET = re.compile(r"(?:[a-zA-Z_]\w*+ )*?([a-zA-Z_]\w*+)(?:\[\w*+\])*+ *+")
_CALLEE = re.compile(r"(?:new +)?(?:\[\w*\])*[a-zA-Z_][\w.:]*+(?:<[\w:, ]*>|\[\w*\])*+[!']?\Z")
_ONLY_PUNCTUATION = re.compile(r"(?:[\s,;&|.*\0-]|\d+\.\s)*+")
_NEIGHBOURS = re.compile(
    r"""^[^\[("]*[\])]|[\[(][^\[\]()]*(?:[\])]|$)|"[-+\w, ]*(?:"|$)|'[-+\w]*'"""
)
_GROUP = re.compile(r"\[[^\[\]]*\]|\([^()]*\)|\{[^{}]*\}|<[\w:, ]*>")
_NAME = re.compile(r"[^\W\d]\w*")
_TYPED = re.compile(
    r"(?:\b(?:const|let|static|var|val|constant|signal|variable|mut) +(\w+) *:"
    r"|(\w+) *: *(?:&?~|[\w.]+~|[\w.]*(?:[aA]rray|[lL]ist|[tT]uple|int\d*|str|bytes|Final) *$))"
)
_TARGETS = re.compile(r" *\w+(?: *, *\w+)+ *")
_PART = re.compile(r" *\w+[(\[] *\w* *: *\w+ *[)\]] *")
_CAST = re.compile(r"(?<==)\s*(?:new +[\w.]*(?:\[\w*\])+|\([\w ]+(?:\[\w*\])*\))\Z")
_FIELD = re.compile(r"""["'](\w+)["'] *,\Z""")  # As in struct('a', ...).
_MACRO = re.compile(r"[#`]define +(\w+)\s*\Z")
_BEFORE_ARITHMETIC = re.compile(r"(?:[-+*/~^]|\S +[-+] +|[*/^] +|\" *& *|[-+*/^|&]= *)\Z")
_BULLET = re.compile(r"\s*[-+*]+ +")
_AFTER_ARITHMETIC = re.compile(
    r"(?:\.?'|\.T\b)?(?: *\.?[*/^](?!\*\s|\*$)| *[-+] *[\w(\[]|\[[-\d ]*:|\(end"
    r"| +(?:for|if|xor) .*[\])]| *(?:<<|>>|[|&] *(?:0x|\d+'|[xX]?\"))"
    r"|\.(?!astype|to_?|T\b|copy|into|as_|split|transpose)\w+\()"
)

# Calls that give their argument back, and calls that surely do not.
_CONSTRUCTOR = re.compile(
    r"(?:.*[.:])?(?:\w*array|\w*tensor|\w*list(?:of)?|\w*arrayof|of|tuple|vec(?:tor)?!?|matrix|c|r_|"
    r"u?int\d*|float\d*|double|single|logical|complex|bytes|pair|from_?hex|series|constant|"
    r"std_logic_vector'?|transpose|new|from)(?:<.*>|\[\w*\])*",
    re.I,
)
_TRANSFORM = re.compile(
    r"flip|revers|^rev$|neg|roll|shift|kron|rep(?:mat|eat|elem)?$|tile|cat$|concat|stack|append|"
    r"reshape|conv|cum|sort|ones$|upsample|conj|not$|invert",
    re.I,
)


def is_constructor(callee: str) -> bool:
    return bool(_CONSTRUCTOR.fullmatch(callee))


def is_transform(callee: str) -> bool:
    return bool(_TRANSFORM.search(callee.rpartition(".")[2]))


def targets(before: str) -> list[str]:
    """The names that a value after this text is given to: none, one, or several as in a, b = ..."""
    text = before.rstrip(" \t\n\v&'@*")
    if text.endswith(("]", ")")):
        text = _CAST.sub("", text)
    if not (operator := _OPERATOR.search(text, max(0, len(text) - 2))):
        other = _MACRO.search(text) if "define" in text else _FIELD.search(text[-40:])
        return [other[1]] if other else []
    left = text[: operator.start()].rpartition("\n")[2].lstrip()
    if simple := _SIMPLE_TARGET.fullmatch(left):
        name = simple[1]
        listed = re.findall(r"name: *(\w+)", text) if name == "value" else []
        return [listed[-1] if listed else name]
    for _ in range(3):
        left = _GROUP.sub("~", left)
    left = left.rpartition(";")[2]
    if operator[0] != ":" and (typed := _TYPED.search(left)):
        return [typed[1] or typed[2]]
    if operator[0] == "=" and _TARGETS.fullmatch(left):
        return _NAME.findall(left)
    return _NAME.findall(left)[-1:]


def is_computed(before: str, after: str) -> bool:
    """Whether the literal between these is an operand, or fills only a part of its target."""
    line = before[-NEAR:].rpartition("\n")[2]
    if line.endswith("**") and after.startswith("**"):  # Bold, in Markdown.
        return False
    return bool(
        (_BEFORE_ARITHMETIC.search(line, max(0, len(line) - 12)) and not _BULLET.fullmatch(line))
        or (":" in line and _PART.fullmatch(line.rpartition(";")[2].rstrip("= ")))
        or _AFTER_ARITHMETIC.match(after)
    )


def callee_at(text: str, position: int) -> str:
    """The name that the bracket at `position` is glued to, if any."""
    if not position or text[position - 1] in " \t\n=,([{":
        return ""
    match = _CALLEE.search(text[max(0, position - 60) : position])
    return match[0] if match else ""


def name_at(text: str, position: int) -> str:
    """The name that the value at `position` is given to, through any calls around it."""
    while callee := callee_at(text, opening := position - text.endswith("(", 0, position)):
        position = opening - len(callee)
    return "".join(targets(text[max(0, position - NEAR) : position])[:1])


def is_alone(text: str, start: int, end: int) -> bool:
    """Whether the line holds nothing else but punctuation and other literals."""
    before = text[max(0, start - NEAR) : start].rpartition("\n")[2]
    around = before + text[end : end + NEAR].partition("\n")[0]
    return bool(_ONLY_PUNCTUATION.fullmatch(_NEIGHBOURS.sub("", around)))
