"""The search methods. Each offers a count of work units, and the pairs in a range of them."""
