"""The Z-optimal pairs of the staggered family, by `lifting`. docs/algorithm.md defines it."""
