"""Run the searches of `lowest` again, to check the catalogue or to extend it."""

from pathlib import Path

from obzcp._catalogue import fronts, lowest, saving
from obzcp._catalogue.known import shipped
from obzcp._choosing.front import Front, checked_length
from obzcp._choosing.offers.walks.rounds import searched
from obzcp._errors import InputError
from obzcp._formats.files import write_files


def searched_front(n: int) -> str:
    return fronts.as_text(Front(n, shipped(), afresh=True).pairs)


def rebuild_lowest(length: int, folder: Path | None) -> bool:
    n, known = checked_length(length), shipped()
    if folder is None:
        if (stored := known.lowest(n)) is None:
            raise InputError(f"the catalogue has no length {n} to compare with")
        is_same = searched(n, known).pair == stored.pair
        return is_same and searched_front(n) == fronts.as_text(known.front(n))
    saving.check_folder(folder)
    recipe, front = searched(n, known), searched_front(n)
    with saving.sole_writer(folder):
        write_files(
            {
                folder / lowest.NAME: lowest.with_recipes(folder, {n: recipe}),
                folder / fronts.NAME: fronts.with_fronts(folder, {n: front}),
            }
        )
    return True
