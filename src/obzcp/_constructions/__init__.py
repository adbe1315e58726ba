"""Pairs without a search. docs/constructions.md has the proofs and the sources."""
