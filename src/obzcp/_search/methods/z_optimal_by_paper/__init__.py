"""Algorithm 1 of Kazakov and Liu, in their terms. It shares no search code with `lifting`."""
