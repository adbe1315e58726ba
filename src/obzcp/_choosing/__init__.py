"""From a length to a recipe. Each command has an objective, and one `chooser` serves them all.

An objective says how pairs rank. A module of *offers* lists the recipes that might rank first, and
the chooser builds them, measures them, and keeps the best.
"""
