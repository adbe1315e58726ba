"""The widest zone that the catalogue and the constructions reach at any length."""
