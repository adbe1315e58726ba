"""Low sidelobes with little or no zone: `rounds` of a local search, from quiet `bases`."""
