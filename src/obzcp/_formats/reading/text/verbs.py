"""What the name of a function or method says about what it does to a sequence."""

import re

_ALTER = r"revers|sort|shift|append|neg|rotate|shuffle|insert|resize"  # In place, or in a copy.

# It gives its argument back.
constructs = re.compile(
    r"(?:.*[.:])?(?:\w*(?:array|tensor|list|listof|arrayof)|of|tuple|vec(?:tor)?!?|matrix|c|r_|new"
    r"|u?int\d*|float\d*|double|single|logical|complex|bytes|pair|from_?hex|series|constant|from"
    r"|dict|rbind|std_logic_vector'?|transpose)(?:<.*>)?",
    re.I,
).fullmatch
# It runs its arguments together.
joins = re.compile(r"c|(?:np|numpy)\.r_").fullmatch
# It sends a sequence as it is, only more often or in another shape.
repeats = re.compile(r"(?:kron|rep(?:mat|eat|elem)?|tile|reshape|upsample)$").search
takes_a_shape = re.compile(r".*\.(?:reshape|view|expand|repeat|resize|permute)").match
# It makes another sequence.
transforms = re.compile(
    rf"(?:(?:{_ALTER}|flip|roll|concat|stack|cum|conj|invert|interleave|chain)[\w!]*"
    r"|\b(?:rev|pad)|cat|not)$",
    re.I,
).search
# It may make one, or only a figure.
may_transform = re.compile(r"map|merge|join|flat|plus|add|select|unpack|^sum$", re.I).search

_MUTATE = (
    rf"(?:{_ALTER}|prepend|extend|pop|push|remove|swap|fill|splice|clear|erase|mem(?:set|cpy|move)"
    r"|truncate|copy|emplace|assign|delete|update|scanf|readmem|fread|transform\b)\w*"
    r"|set(?:[fq]|All)?|put|read|load"
)
# As a method, it changes its object even if its result is used.
mutates = re.compile(rf"(?!copy$|load$|sorted|reversed)(?:un)?(?:{_MUTATE})|\w+_(?:mut)?").fullmatch
# As a method whose result is not used, it leaves its object alone. Any other must change it.
only_reads = re.compile(
    r"print|plot|show|disp|save|dump|write|to|each|for_?each|iter$|len|size|count|sum|dot|m[ai][xn]"
    r"|map$|every|get$|keys|items|values|filter|find|index|test|expect|should",
    re.I,
).match
# As a function whose result is not used, it changes its first argument, or any.
mutates_argument = re.compile(
    rf"(?:(?:\w+[.:]+)*(?:np|numpy|ra?n[dg]\w*|table|slices|std|ranges|mem|(?-i:[A-Z]\w{{3,}}))[.:]+)?"
    rf"(?:array_?|circ|[lnqf])?(?:{_MUTATE})!?|sort\.\w+",
    re.I,
).fullmatch
mutates_any = re.compile(r"swap|copy|scanf|read|load|transform", re.I).search

# These two take a whole chain of methods and subscripts, without white space.
keep_chips = re.compile(
    r"(?:\.?'|\[(?:None|:|:,(?:None|np\.newaxis))\]|\(:\)|\.(?:reshape|view)\(+(?:1,)*-1(?:,1)*,?\)+"
    r"|\.(?:astype|to(?!Rev|Sort)\w*|copy|clone|into\w*|as_\w+|split|transpose|(?:un)?squeeze|flatten"
    r"|ravel|float|double|int|long|cuda|cpu)\((?:[^()]|\([^()]*\))*\)"
    r"|\.(?:T|freeze|values|to(?!Rev|Sort)\w+)\b(?!\()|\w+)*+"
).fullmatch
cut_a_string = re.compile(
    rf"""^\[|\.(?:{_ALTER}|rev|concat|join|slice|subs|pad|zfill|repeat|replace\(.[-+01]..["'][-+01]["'])"""
).search
