"""From a length to a pair.

`offers` has the sources of pairs, and `stages` asks them in turn. `front` keeps the best that they
offer at one length, and `queries` picks from it by one of the `objectives`. `budgets` caps effort.
"""
