"""What the name of a function or method says about what it does to a named sequence."""

import re

from obzcp._formats.reading.text.verbs import ALTER

_CORRELATE = r"corr|conv(?!ert)|[fd]ft"

# It gives its arguments back, and keeps them apart.
gathers = re.compile(
    r"(?:.*\.)?(?:(?:deep)?copy|zip|enumerate|deal|stream|iter|cloned|collect|(?:v|column_)?stack)"
).fullmatch
# It runs the rows of a stack together.
flattens = re.compile(r"flat|ravel|unlist|reshape|^sum$", re.I).search
# It may make one, or only a figure or a waveform.
may_transform = re.compile(r"kron|map|merge|join|plus|add|select|unpack", re.I).search
correlates = re.compile(_CORRELATE, re.I).search
# It measures, tests or shows its arguments. It keeps none of them, and gives no sequence.
measures = re.compile(
    rf"{_CORRELATE}|spectr|freq|filter|[ac]cf|lobe|energy|power|measure|length|size(?<!resize)"
    r"|plot|print|disp|show|write|save|dump|assert|check|verif|valid|equal|close|format|2str"
    r"|(?<![a-z])(?:len|numel|count|shape|sum|v?dot|inner|norm|abs|min|max|mean|all|any|is|test|expect"
    r"|str(?:ing)?|repr|log|puts|stem|stairs|bar|scatter|dbg|title|sound|zeros|ones|range)(?![a-z])",
    re.I,
).search

_MUTATE = (
    rf"(?:{ALTER}|prepend|extend|pop|push|remove|swap|fill|splice|clear|erase|mem(?:set|cpy|move)"
    r"|truncate|copy|emplace|assign|delete|update|scanf|readmem|fread|transform\b)\w*"
    r"|set(?:[fq]|All|attr|item)?|put(?:mask)?|place|heapify|read|load|redim"
)
_LIBRARIES = r"np|numpy|ra?n[dg]\w*|table|slices|list|heapq|operator|std|ranges|mem"
# As a method, it changes its object even if its result is used.
mutates = re.compile(rf"(?!copy$|load$|sorted|reversed)(?:un)?(?:{_MUTATE})|\w+_(?:mut)?").fullmatch
# As a method whose result is not used, it leaves its object alone, as do those that measure.
only_reads = re.compile(
    r"to(?!g)|each|for_?each|iter$|len|count|sum|m[ai][xn]|map$|every|get$|keys|items$|values|find|index"
    r"|test|expect|should",
    re.I,
).match
# As a function whose result is not used, it changes its first argument, or any.
mutates_argument = re.compile(
    rf"(?:(?:\w+[.:]+)*(?:{_LIBRARIES}|(?-i:[A-Z]\w{{3,}}))[.:]+)?(?:array_?|circ|[lnqf])?"
    rf"(?:{_MUTATE})!?|sort\.\w+|(?:flip|invert|scrambl)\w*|eval|exec|(?!vec!)\w+!",
    re.I,
).fullmatch
mutates_any = re.compile(r"swap|copy|scanf|read|load|transform|setattr|redim", re.I).search
# As a method, it puts each argument into its object as one item; or else it puts in their chips.
stores = re.compile(r"append|push(?:_back)?|emplace_back|add", re.I).fullmatch
extends = re.compile(r"extend\w*|insert|addAll|addRange", re.I).fullmatch
