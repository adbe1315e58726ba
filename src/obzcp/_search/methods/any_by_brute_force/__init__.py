"""The reference search: match every sequence with every sequence of opposite autocorrelation.

It assumes only that negating a sequence keeps its autocorrelation, so each starts with +1.
"""
