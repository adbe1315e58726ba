"""What the text around a literal says: its name, and whether it is used as it stands."""

import re

NEAR = 200  # Characters of context.
SETTINGS = 7  # Up to this many numbers in a call may be its settings, such as a shape.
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
_NAME = re.compile(r"(?<!\d')[^\W\d]\w*")
_TYPED = re.compile(
    r"(?:\b(?:const|let|static|var|val|constant|signal|variable|mut) +(\w+) *:"
    r"|(\w+) *: *(?:&?~|[\w.]+~|[\w.]*(?:[aA]rray|[lL]ist|[tT]uple|int\d*|str|bytes|Final) *$))"
)
_TARGETS = re.compile(r" *(?:(?:local|var|const) )?([\w.$@~]+(?: *, *[\w.$@~]+)+) *")
_PART = re.compile(r" *\w+[(\[] *\w* *: *\w+ *[)\]] *")
_CAST = re.compile(r"(?<==)\s*(?:new +[\w.]*(?:\[\w*\])+|\([\w ]+(?:\[\w*\])*\))\Z")
_FIELD = re.compile(r"""["'](\w+)["'] *,\Z""")  # As in struct('a', ...).
_MACRO = re.compile(r"[#`]define +(\w+)\s*\Z")
_BEFORE_ARITHMETIC = re.compile(r"(?:[-+*/~^]|\S +[-+@] +|[*/^] +|%\*% *|\" *& *|[-+*/^|&]= *)\Z")
_BULLET = re.compile(r"\s*[-+*]+ +")
# Methods that change a type or a shape, but no chip and no order.
_HARMLESS = (
    r"(?:\.?'|\.T\b|\.(?:reshape|view)\(+(?:1, *)*-1(?:, *1)*,?\)+"
    r"|\.(?:astype|to\w*|copy|clone|into\w*|as_\w+|split|transpose|(?:un)?squeeze|flatten|ravel"
    r"|float|double|int|long|cuda|cpu)\((?:[^()]|\([^()]*\))*+\))*+"
)
_AFTER_ARITHMETIC = re.compile(
    _HARMLESS + r"(?:\s*\.?[*/^](?!\*\s|\*$)|\s+\*\*|\s*[-+] *[\w(\[]|\(end"
    r"|\[(?![-+01 ,]{3,}+\]|None|:, *(?:None|np\.newaxis)\])| \[[-\d ]*:"
    r"| +(?:for|if|xor) .*[\])]|\s*(?:<<|>>|[=!~<>]=|[<>] *\d|[@%]|\|>|[|&] *(?:0x|\d+'|[xX]?\"))"
    r"|\.(?!astype\(|to\()\w+\()"
)
# Bits are turned into signs: what stands before and after them, and the signs of 0 and 1.
_TWO, _ONE = r"2(?:\.0?)? *\.?\* *", r"1(?:\.0?)?"
_TO_SIGNS = (
    (re.compile(rf"(?<![\w.]){_ONE} *- *{_TWO}\Z"), re.compile(""), "1m"),
    (re.compile(rf"-{_ONE} *\+ *{_TWO}\Z"), re.compile(""), "m1"),
    (re.compile(rf"(?<![\w.]){_TWO}\Z"), re.compile(rf"'? *- *{_ONE}(?![\w.])"), "m1"),
    (re.compile(r"\Z"), re.compile(rf"'? *\.?\* *2(?:\.0?)? *- *{_ONE}(?![\w.])"), "m1"),
)
_BIT_RANGE = re.compile(r"\[(\d{1,9}):(\d{1,9})\] *\w+ *=\s*\Z")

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
    return bool(_CONSTRUCTOR.fullmatch(callee.removeprefix("new ").lstrip("[]")))


def is_transform(callee: str) -> bool:
    return bool(_TRANSFORM.search(callee.rpartition(".")[2]))


def is_joined(text: str, position: int) -> bool:
    """Whether the bracket at `position` runs its items together, as R's c and NumPy's r_ do."""
    return callee_at(text, position) in ("c", "np.r_", "numpy.r_")


def misfits(before: str, width: int) -> bool:
    """Whether Verilog would pad or cut a literal to fit the declaration that ends `before`."""
    bits = _BIT_RANGE.search(before, max(0, len(before) - 80))
    return bits is not None and abs(int(bits[1]) - int(bits[2])) + 1 != width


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
    if operator[0] in ("=", ":=") and (several := _TARGETS.fullmatch(left)):
        return ["".join(_NAME.findall(target)[-1:]) for target in several[1].split(",")]
    return _NAME.findall(left)[-1:]


def around_mapping(before: str, after: str) -> tuple[str, str, str]:
    """If the bits between these become signs: the text around that, and the signs of 0 and 1."""
    for left, right, signs in _TO_SIGNS:
        if (start := left.search(before, max(0, len(before) - 24))) and (end := right.match(after)):
            return before[: start.start()], after[end.end() :], signs
    return before, after, ""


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
    match = _CALLEE.search(before := text[max(0, position - 60) : position])
    defined = match and before[: match.start()].endswith(("def ", "function ", "fn ", "fun "))
    return match[0] if match and not defined else ""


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
