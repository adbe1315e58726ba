"""Where a pair comes from. Each rule recognises its own pairs: here is the order of trial."""
