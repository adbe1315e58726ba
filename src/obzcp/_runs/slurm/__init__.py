"""A Dask cluster of our own, whose workers are SLURM jobs."""
