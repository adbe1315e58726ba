"""The search for one Z-optimal pair: the lifting search, on the most promising c first."""
