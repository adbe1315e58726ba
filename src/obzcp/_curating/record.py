"""Add a pair from anywhere to a catalogue folder, if it is better than all that is known."""

from obzcp._catalogue import index, saving
from obzcp._catalogue.known import Folder, Known, folder_of, known, shipped
from obzcp._choosing.front import front
from obzcp._choosing.records import Gain, gains, lowest_rival
from obzcp._errors import InputError
from obzcp._formats.limits import checked_length
from obzcp._pair.pair import Pair, checked_pair
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._version import __version__

_LONGEST_CREDIT = 300


def _checked_credit(credit: str) -> str:
    if not isinstance(credit, str) or not credit.strip():
        raise InputError("a record needs a credit: who found the pair, or where it is published")
    if not index.is_line(" ".join(credit.split())) or len(credit.strip().splitlines()) > 1:
        raise InputError("the credit must be one line of text, with no control characters")
    if len(credit) > _LONGEST_CREDIT:
        raise InputError(f"the credit has {len(credit)} characters, and may have {_LONGEST_CREDIT}")
    return " ".join(credit.split())


def _judged(pair: Pair, kind: ZoneKind, stored: Known) -> tuple[int, list[Gain]]:
    widest = front(pair.length, stored).widest(kind).recipe().pair
    if found := gains(pair, kind, stored):
        return kind.width(widest), found
    lowest = lowest_rival(pair, stored)
    raise InputError(
        f"this is no record: its {kind.words} zone is {kind.width(pair)}, and {kind.width(widest)} "
        f"is known at length {pair.length}; its peak is {pair.peak}, where that pair has "
        f"{widest.peak}" + (f" and the lowest known is {lowest.peak}" if lowest else "")
    )


def add_record(pair: Pair, credit: str, into: Folder, kind: ZoneKind) -> tuple[int, list[Gain]]:
    """The zone that was known, and what the pair gains."""
    n, credit = checked_length(checked_pair(pair).length), _checked_credit(credit)
    kind.check_parity(n)
    if (folder := folder_of(into)) is None:
        raise InputError("name a catalogue folder with --into, or in OBZCP_CATALOGUE")
    saving.check_folder(folder, {"length": n, "family": index.RECORD, "type": kind.value})
    if not folder.exists():  # A refusal must not leave a new folder behind.
        _judged(pair, kind, shipped())
    with saving.sole_writer(folder):
        before, found = _judged(pair, kind, known(folder))
        for gain in found:
            own = kind if gain.family == index.RECORD else TYPE_I
            entry = {"length": n, "family": gain.family, "type": own.value, "zone": own.width(pair)}
            entry |= {"classes": 1, "by_peak": count_by_peak([pair])}
            entry |= {"credit": credit, "version": __version__}
            saving.save(folder, entry, [own.canonical_pair(pair)])
    return before, found


def record(
    pair: Pair, credit: str, *, into: Folder = None, type: int = 1, cross: bool = False
) -> int:
    """Put a pair in the catalogue folder `into`, for `widest` and `lowest` to use.

    The folder is by default that of the variable OBZCP_CATALOGUE. Raises InputError unless the pair
    has a wider zone than `widest` gives with that folder, or that zone and a lower peak, or a lower
    peak than `lowest` gives. Returns the widest zone that was known.
    """
    return add_record(pair, credit, into, kind_of(type, cross))[0]
