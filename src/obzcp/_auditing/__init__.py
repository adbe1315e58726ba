"""Evidence that a census missed nothing. docs/audit.md has the method."""
