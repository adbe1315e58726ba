"""Add a pair from anywhere to a catalogue folder, if it is wider than all that is known."""

from obzcp._catalogue import index
from obzcp._choosing.known import Folder, folder_of, known, shipped
from obzcp._choosing.widest import widest_among
from obzcp._errors import InputError
from obzcp._pair.pair import Pair, checked_pair
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import TYPE_NAMES, canonical_pair, checked_type, width
from obzcp._version import __version__

_LONGEST_CREDIT = 300


def _checked_credit(credit: str) -> str:
    if not isinstance(credit, str) or not credit.strip():
        raise InputError("a record needs a credit: who found the pair, or where it is published")
    if not " ".join(credit.split()).isprintable() or len(credit.strip().splitlines()) > 1:
        raise InputError("the credit must be one line of text, with no control characters")
    if len(credit) > _LONGEST_CREDIT:
        raise InputError(f"the credit has {len(credit)} characters, and may have {_LONGEST_CREDIT}")
    return " ".join(credit.split())


def record(
    pair: Pair, credit: str, *, into: Folder = None, type: int = 1, cross: bool = False
) -> int:
    """Put a pair in the catalogue folder `into`, for `widest` to use. Returns the zone it beat.

    The folder is by default that of the variable OBZCP_CATALOGUE. Raises InputError unless the zone
    is wider than `widest` gives with that folder.
    """
    n, type, credit = checked_pair(pair).length, checked_type(type, cross), _checked_credit(credit)
    if (folder := folder_of(into)) is None:
        raise InputError("name a catalogue folder with --into, or in OBZCP_CATALOGUE")
    entry: index.Entry = {"length": n, "family": index.RECORD, "type": type}
    index.check_folder(folder, entry)
    stored = known(folder) if folder.exists() else shipped()
    zone, before = width(pair, type), width(widest_among(stored, n, type), type)
    if zone <= before:
        raise InputError(
            f"this is no record: its {TYPE_NAMES[type]} zone is {zone}, "
            f"and {before} is known at length {n}"
        )
    entry |= {"zone": zone, "classes": 1, "by_peak": count_by_peak([pair])}
    entry |= {"credit": credit, "version": __version__}
    index.save(folder, entry, [canonical_pair(pair, type)])
    return before
