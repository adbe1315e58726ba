"""The walk: a tabu search from one pair to a quieter one.

It flips one chip at a time: always the best of those that were not flipped lately, even if that
makes things worse. All is in integers, so every machine takes the same path.
"""
