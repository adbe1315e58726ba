"""The lifting search. docs/algorithm.md derives it, and numbers the equations cited here.

Throughout, `half` is M = (N - 1) / 2, and bit i of the words c, w and z belongs to the chips at
distance i from the centre.
"""
