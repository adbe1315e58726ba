"""Adding to a catalogue folder, which stays whole at every instant and loses no writer's work.

Writers take turns. Each writes its new files under staged names, then replaces the index, which is
the one step that counts, and then gives the files their own names. Readers try a staged name first.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from obzcp._catalogue import index
from obzcp._catalogue.index import Entry
from obzcp._errors import InputError
from obzcp._formats.files import check_writable, named_errors, write_files
from obzcp._locks import locked
from obzcp._pair.pair import Pair
from obzcp._search.colourings.notation import as_lines


def check_folder(folder: Path, key: Entry | None = None) -> None:
    """Fail now if saving an entry would fail later. A missing folder will be made."""
    nearest = next(
        place for place in (folder, *folder.absolute().parents) if os.path.lexists(place)
    )
    if not nearest.is_dir():
        raise InputError(f"cannot write to {folder}: {nearest} is not a folder")
    if nearest != folder:
        check_writable(nearest / folder.absolute().relative_to(nearest).parts[0])
        return
    check_writable(folder / index.NAME)
    if key is not None:
        check_writable(index.listing_path(folder, key))
    index.entries_in(folder)


@contextlib.contextmanager
def sole_writer(folder: Path) -> Iterator[None]:
    """Wait for the turn. Whatever decides what to save must be read within it."""
    with contextlib.ExitStack() as stack:
        with named_errors(folder):
            folder.mkdir(parents=True, exist_ok=True)
            stack.enter_context(locked(folder / ".lock", wait=True))
        yield


def save(
    folder: Path,
    entry: Entry,
    pairs: Sequence[Pair],
    evidence: Mapping[int, int] | None = None,
    colourings: Iterable[tuple[int, int]] = (),
) -> None:
    """As the `sole_writer`, add a search to the catalogue in `folder`, or replace it there."""
    entries = {index.key_of(each): each for each in index.entries_in(folder)}
    if not entries:  # Or a kill could leave a listing with no index.
        _write_index(folder, [])
    listing = "".join("{} {}\n".format(*pair.hex) for pair in pairs).encode()
    entry = entry | {"sha256": hashlib.sha256(listing).hexdigest()}
    files = (
        {index.staged(index.listing_path(folder, entry), entry["sha256"]): listing} if pairs else {}
    )
    attached = {
        index.EVIDENCE: [f"{block} {count}" for block, count in (evidence or {}).items()],
        index.COLOURINGS: as_lines(colourings),
    }
    for key, lines in attached.items():
        if content := "".join(f"{line}\n" for line in lines).encode():
            entry[key] = hashlib.sha256(content).hexdigest()
            files[index.staged(index.attached_path(folder, entry, key), entry[key])] = content
    write_files(files)
    entries[index.key_of(entry)] = entry
    _write_index(folder, [entries[key] for key in sorted(entries)])
    _settle(folder, list(entries.values()))


def _write_index(folder: Path, entries: list[Entry]) -> None:
    lines = ",\n".join(map(json.dumps, entries))
    text = f'{{"format_version": {index.FORMAT_VERSION}, "searches": [\n{lines}\n]}}\n'
    write_files({folder / index.NAME: text.encode()})


def _settle(folder: Path, entries: list[Entry]) -> None:
    """Name the staged files that the index has, and remove any that a killed writer left."""
    files = [file for entry in entries for file in index.files_of(folder, entry).items()]
    places = {index.staged(path, checksum): path for path, checksum in files}
    with named_errors(folder):
        for path in folder.glob(f"*-*.txt.{'[0-9a-f]' * 16}.new"):
            if path in places:
                path.replace(places[path])
            else:
                path.unlink()
