"""Trials of chains: which variant and form to take of each link, for the lowest sidelobes."""
