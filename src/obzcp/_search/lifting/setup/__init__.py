"""Stage 2: system (3), after (1), as forms in the parameters of a piece.

In: a `group` of pieces, which are worked on together: a word holds the same bit of each.
`planes` builds their systems, and `twins` finds the mix of rows that lets twins share half of them.
Out: `packing` mixes the rows, and transposes them into the Forms of each piece.
Speed: two matrix `products`, one for the right-hand sides and one for the mix.
"""
