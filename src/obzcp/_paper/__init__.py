"""The tables of Kazakov and Liu, and their comparison with a live search."""
