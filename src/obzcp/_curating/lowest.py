"""Run the search for the lowest peak again, to check the catalogue or to extend it."""

from pathlib import Path

from obzcp._catalogue import lowest, saving
from obzcp._choosing.chooser import checked_length
from obzcp._choosing.known import shipped
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.retouching import searched
from obzcp._errors import InputError
from obzcp._formats.files import write_files


def rebuild_lowest(length: int, folder: Path | None) -> bool:
    n = checked_length(length)
    if folder is None:
        if (stored := shipped().lowest(n)) is None:
            raise InputError(f"the catalogue has no length {n} to compare with")
        return searched(n, Lowest(), shipped()).pair == stored.pair
    saving.check_folder(folder)
    recipe = searched(n, Lowest(), shipped())
    with saving.sole_writer(folder):
        write_files({folder / lowest.NAME: lowest.with_recipes(folder, {n: recipe})})
    return True
