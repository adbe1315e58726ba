"""The lifting search for Type-II pairs and even lengths, derived in docs/type-ii-and-even.md.

A level is the four chips at one distance from the centre. The docs count levels from 1, and the
code from 0: bit i of the words c, w and z belongs to level i + 1.
"""
