"""A folder to each method, named for what it finds. Only `registry` imports them.

In each, `scheme` describes the method and loads no compiler, and `engine.find` runs a range of
work units. To add a method, write those two and add a line to the registry.
"""
