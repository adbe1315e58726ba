"""Searching on Dask. Importing anything below this package loads `distributed`."""
