"""Lengths of time in words."""

_UNITS = (("years", 365.25 * 86400), ("days", 86400), ("hours", 3600), ("minutes", 60))


def in_words(seconds: float) -> str:
    name, size = next(((n, s) for n, s in _UNITS if seconds >= 2 * s), ("seconds", 1))
    amount = seconds / size
    return f"{amount:.1f} {name}" if amount < 10 else f"{amount:,.0f} {name}"
