"""The rules of construction, a file to each. docs/constructions.md shows them with their proofs.

A rule is a subclass of `recipe.Recipe`, and its file has all there is to it: what it asks of its
parts, what it proves, how it builds, its words, its credit, and how it is recognised. Its public
function makes a recipe and checks it, just as `steps.build` does. `registry` lists the rules.
"""
