"""The choice among recipes: the best pair of a length, and the one with the widest zone known."""
