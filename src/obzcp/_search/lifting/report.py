"""The layout of the array in which the kernel reports: a header, then a record for each pair."""

CAPACITY = 0  # Records there is room for. FOUND goes on counting past it.
FOUND = 1
CANDIDATES = 2  # Solutions of (2).
SURVIVORS = 3  # Candidates that passed the sieve.
SOLVABLE = 4  # Candidates for which (3) has a solution.
SOLUTIONS = 5  # Solutions of (3), each of which was tested exactly.
HEADER = 6

RECORD = 5  # c, w, z, whether the ends are even, and e_0 + 2 e_1.
