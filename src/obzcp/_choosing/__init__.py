"""From a length to a pair.

`offers` has the sources of pairs. `front` gathers what they offer at one length, and `queries`
picks from that by one of the `objectives`. `budgets` limits the effort.
"""
