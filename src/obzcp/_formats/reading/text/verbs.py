"""What the name of a function or method says about what it does to the literal that it is given."""

import re

ALTER = r"revers|sort|shift|append|neg|rotate|shuffle|insert|resize"  # In place, or in a copy.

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
    rf"(?:(?:{ALTER}|flip|roll|concat|stack|cum|conj|invert|interleave|chain|scrambl|permutat|riffle|spliced)[\w!]*"
    r"|\b(?:w?rev|pad|xor)|(?-i:np\.(?:block|delete|where|multiply|take|outer))|cat|not)$",
    re.I,
).search

# These two take a whole chain of methods and subscripts, without white space.
keep_chips = re.compile(
    r"(?:\.?'|\[(?:None|:|:,(?:None|np\.newaxis))\]|\(:\)|\.(?:reshape|view)\(+(?:1,)*-1(?:,1)*,?\)+"
    r"|\.(?:astype|to(?!Rev|Sort|Spl)\w*|copy|clone|into\w*|as_\w+|split|transpose|(?:un)?squeeze|flatten"
    r"|ravel|float|double|int|long|cuda|cpu)\((?:[^()]|\([^()]*\))*\)"
    r"|\.(?:T|freeze|values|to(?!Rev|Sort|Spl)\w+)\b(?!\()|\w+)*+"
).fullmatch
cut_a_string = re.compile(
    rf"""^\[|\.(?:{ALTER}|rev|concat|join|slice|subs|pad|zfill|repeat|replace\(.[-+01]..["'][-+01]["'])"""
).search
