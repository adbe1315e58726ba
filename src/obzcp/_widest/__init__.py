"""Only a name that stored pickles look for."""
