"""Run the searches of `lowest` again, to check the catalogue or to extend it."""

from pathlib import Path

from obzcp._catalogue import fronts, lowest, saving
from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known, shipped
from obzcp._choosing import budgets, stages
from obzcp._choosing.front import Front
from obzcp._choosing.objectives import FIGURES, Lowest, Widest, unbeaten
from obzcp._choosing.offers import wide
from obzcp._choosing.offers.walks.rounds import quietest, walked
from obzcp._curating.exhaustive import best_of_all
from obzcp._errors import InputError
from obzcp._formats.files import write_files
from obzcp._formats.limits import checked_length
from obzcp._pair.zones import ZoneKind
from obzcp._rules.golay import Golay, is_golay_length
from obzcp._rules.recipe import Recipe


def extras(n: int, front: list[Offer], others: list[Offer]) -> list[Offer]:
    """Those of the others that answer some question better than the front does."""
    both = front + others
    widest = [min(both, key=Widest(kind).rank) for kind in ZoneKind if kind.lengths(n, n)]
    return [offer for offer in dict.fromkeys(widest + unbeaten(both)) if offer not in front]


def _offers(n: int, known: Known) -> list[Offer]:
    """Of all the stages at once, so that none is left out for beating an earlier answer."""
    found = measured(wide.widest(n, kind, known) for kind in ZoneKind if kind.lengths(n, n))
    found += measured(known.every_class(n, shipped=True))
    if is_golay_length(n):
        return found
    if n <= budgets.LONGEST_EXHAUSTED:
        objectives = (Lowest(by, zone) for by in FIGURES for zone in range(1, found[0].zone + 1))
        return found + measured(best_of_all(n, objective) for objective in objectives)
    found += stages.for_widest(n, known)
    found += [offer for by in FIGURES for offer in stages.for_lowest(n, by, known)]
    return found + stages.for_the_rest(n, found, known)


def afresh(n: int) -> Front:
    """From the searches, and not from the front that the catalogue keeps."""
    return Front(n, shipped(), _offers(n, shipped()))


def searched(n: int, known: Known) -> Recipe:
    """What the catalogue keeps as the quietest seed of a length."""
    if is_golay_length(n):
        return Golay(n)
    if n <= budgets.LONGEST_EXHAUSTED:
        return best_of_all(n, Lowest())
    return next(walked(n, "peak", known))


def rebuild_lowest(length: int, folder: Path | None) -> bool:
    n, known = checked_length(length), shipped()
    if folder is None:
        if not (stored := known.front(n, extras=False)):
            raise InputError(f"the catalogue has no length {n} to compare with")
        is_same = fronts.as_text(afresh(n).pairs) == fronts.as_text(stored)
        return is_same and searched(n, known).pair == quietest(n, known).pair
    saving.check_folder(folder)
    recipe, front = searched(n, known), afresh(n).pairs
    archives = {fronts.NAME: front, fronts.EXTRAS: extras(n, front, known.front(n))}
    with saving.sole_writer(folder):
        contents = {
            folder / name: fronts.with_texts(folder / name, {n: fronts.as_text(offers)})
            for name, offers in archives.items()
        }
        write_files({folder / lowest.NAME: lowest.with_recipes(folder, {n: recipe}), **contents})
    return True
