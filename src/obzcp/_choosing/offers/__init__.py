"""The sources of pairs. Each gives recipes, which the front builds, measures and compares."""
