"""Search, verify and construct odd-length binary Z-complementary pairs."""
