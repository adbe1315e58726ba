"""Candidates in data files: JSON, NumPy, MATLAB and recordings."""
