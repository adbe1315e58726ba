"""Reading pairs without being told the format. docs/formats.md states the rules.

`sources` hands the input to `text` or `data`, which find candidates and nothing more. `sureness`
grades them, `pairing` decides which go together, and `decoding` turns those into chips. A `Reading`
gathers what was chosen and what was left out on the way.
"""
