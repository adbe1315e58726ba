"""The exhaustive searches, and `find`.

A `task` is one of the `questions`, with the `scheme` of the method that answers it. The `registry`
lists the `methods`, and a `worker` runs ranges of their work units. The rest is what they share.
"""
