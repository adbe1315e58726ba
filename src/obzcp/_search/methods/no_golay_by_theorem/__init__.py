"""No Golay length has a prime factor that is 3 mod 4, so at such a length nothing is searched."""
