"""Run the searches of `lowest` again, to check the catalogue or to extend it."""

from pathlib import Path

from obzcp._catalogue import fronts, lowest, saving
from obzcp._catalogue.fronts import Offer
from obzcp._catalogue.known import shipped
from obzcp._choosing.front import Front, checked_length
from obzcp._choosing.objectives import Widest, unbeaten
from obzcp._choosing.offers.walks.rounds import searched
from obzcp._errors import InputError
from obzcp._formats.files import write_files
from obzcp._pair.zones import ZoneKind


def extras(n: int, front: list[Offer], others: list[Offer]) -> list[Offer]:
    """Those of the others that answer some question better than the front does."""
    both = front + others
    widest = [min(both, key=Widest(kind).rank) for kind in ZoneKind if kind.lengths(n, n)]
    return [offer for offer in dict.fromkeys(widest + unbeaten(both)) if offer not in front]


def rebuild_lowest(length: int, folder: Path | None) -> bool:
    n, known = checked_length(length), shipped()
    if folder is None:
        if (stored := known.lowest(n)) is None:
            raise InputError(f"the catalogue has no length {n} to compare with")
        again = fronts.as_text(Front(n, known, afresh=True).pairs)
        is_same = again == fronts.as_text(known.front(n, extras=False))
        return is_same and searched(n, known).pair == stored.pair
    saving.check_folder(folder)
    recipe, front = searched(n, known), Front(n, known, afresh=True).pairs
    archives = {fronts.NAME: front, fronts.EXTRAS: extras(n, front, known.front(n))}
    with saving.sole_writer(folder):
        contents = {
            folder / name: fronts.with_texts(folder / name, {n: fronts.as_text(offers)})
            for name, offers in archives.items()
        }
        write_files({folder / lowest.NAME: lowest.with_recipes(folder, {n: recipe}), **contents})
    return True
