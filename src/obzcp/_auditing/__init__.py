"""Evidence that a census of odd length missed nothing. docs/audit.md has the method."""
