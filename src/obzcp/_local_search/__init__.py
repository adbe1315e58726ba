"""A local search for low sidelobes. docs/lowest.md describes it.

It flips one chip at a time: always the best of those that were not flipped lately, even if that
makes things worse. All is in integers, so every machine takes the same path.
"""
