"""Reading pairs without being told the format. docs/formats.md states the rules.

`sources` hands the input to `text` or `data`, which find candidates and nothing more. `sureness`
says which are sure, `pairing` decides which go together, `accounting` lists all the others as left
out, and `decoding` turns the pairs into chips.
"""
