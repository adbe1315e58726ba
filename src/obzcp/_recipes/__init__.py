"""How a pair is made, as a value. A rule is one class: what it proves, builds and is called.

docs/constructions.md has the proofs, and the format of `steps`.
"""
