"""Where a pair comes from: the rules of `_recipes/`, run backwards."""
