"""Pairs in and out. docs/formats.md is the reference."""
