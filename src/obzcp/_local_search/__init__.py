"""Searches for low sidelobes, which prove nothing. docs/lowest.md describes them."""
