"""From a pair to a measured impulse response. docs/measuring.md has the method and its limits.

    pair --choosing, frame--> the signal to send      a recording --timing, estimating--> taps

`stimulus` and `response` are what users hold, `judging` tests the outcome, and `files` reads and
writes signals. A *slot* is one sequence and the gap after it. SciPy is loaded only when it is used.
"""
