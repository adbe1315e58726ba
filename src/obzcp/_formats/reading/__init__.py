"""Reading pairs without being told the format.

`sources` decodes the input and hands it to `text` or `trees`, which find groups of sequences.
`pairing` then decides which go together, and `Reading` gathers the choices made on the way.
"""
