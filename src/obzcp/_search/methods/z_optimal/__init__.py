"""Every Z-optimal pair of an odd length, by `lifting`. docs/audit.md has its evidence."""
