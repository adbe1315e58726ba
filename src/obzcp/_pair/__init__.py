"""The mathematics of a pair: its notation, its correlations and its figures of merit."""
