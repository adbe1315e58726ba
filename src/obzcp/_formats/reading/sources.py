"""From files, bytes and arguments to pairs. The content gives the format, never the name."""

import itertools
import logging
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats import sigmf
from obzcp._formats.reading import chips, data, words
from obzcp._formats.reading.content import Source, content_of, decoded
from obzcp._formats.reading.decoding import decode_pairs
from obzcp._formats.reading.layout import drop_ternary_rows
from obzcp._formats.reading.model import Candidate, Omission, Reading
from obzcp._formats.reading.pairing import pair_up
from obzcp._formats.reading.picking import pick
from obzcp._formats.reading.text import text_candidates, typeset
from obzcp._formats.records import Origin
from obzcp._pair.pair import Pair

_log = logging.getLogger("obzcp")
_MOST_NOTES = 10


class Read(NamedTuple):
    pairs: list[Pair]
    origins: list[Origin]
    longest: list[int]  # The most chips that each pair's hex allows, or 0 if its length is known.


def read_sources(sources: Sequence[Source], reading: Reading) -> Read:
    """Several files are read as one, so that each may hold one sequence of a pair."""
    candidates: list[Candidate] = []
    for source in sources:
        name = os.fsdecode(source) if isinstance(source, str | os.PathLike) else ""
        known = len(reading.omissions)
        try:
            found = _candidates(source, reading)
            if len(sources) == 1:
                return _finish(found, reading)
            if not found and not reading.omissions[known:]:
                raise InputError("no sequences were found")
        except InputError as error:
            raise InputError(f"{name}: {error}" if name else str(error)) from None
        candidates += _located(found, reading.omissions[known:], name, Path(name).stem)
    return _finish(candidates, reading)


def read_arguments(arguments: Sequence[str], reading: Reading) -> Read:
    """Each argument is a sequence; or there is one, and it is a text."""
    texts = list(map(typeset.plain, arguments))
    if len(texts) == 1 or (texts[2:] and all(map(chips.is_chip, texts))):
        return _finish(text_candidates(" ".join(texts), reading), reading)
    candidates = []
    for i, text in enumerate(texts, 1):
        row = words.required_cell(typeset.spelt_out(text), where := f"argument {i}")
        candidates.append(Candidate([row], layout="rows", where=where))
    return _finish(candidates, reading)


def _finish(candidates: list[Candidate], reading: Reading) -> Read:
    for candidate in (own for own in candidates if len(own.rows) > 2):
        drop_ternary_rows(candidate, reading)
    couples = (pick if reading.names else pair_up)(candidates, reading)
    pairs = decode_pairs(couples, reading)
    for choice, places in list(reading.notes.items())[:_MOST_NOTES]:
        more = f" and {len(set(places)) - 1} more" if len(set(places)) > 1 else ""
        _log.warning("Note: %s%s: %s.", places[0], more, choice)
    if len(reading.notes) > _MOST_NOTES:
        _log.warning("Note: and %d more like these.", len(reading.notes) - _MOST_NOTES)
    return Read(
        pairs, [Origin(a.name, b.name, a.line) for a, b in couples], [a.longest for a, _ in couples]
    )


def _candidates(source: Source, reading: Reading) -> list[Candidate]:
    if isinstance(source, str | os.PathLike) and Path(source).suffix in (sigmf.META, sigmf.DATA):
        meta, samples = (Path(source).with_suffix(s) for s in (sigmf.META, sigmf.DATA))
        if not (meta.exists() and samples.exists()):
            raise InputError(f"a SigMF recording needs both {meta.name} and {samples.name}")
        return data.from_sigmf(content_of(meta), content_of(samples), reading)
    if isinstance(content := content_of(source), str):
        return text_candidates(content, reading)
    if archive := data.zip_of(content):
        if "xl/workbook.xml" in archive.namelist():
            return _in_sheets(data.sheets_in(archive), reading)
        return data.from_npz(archive, reading)
    if (found := data.binary_candidates(content, reading)) is not None:
        return found
    content = decoded(content)  # And the bytes are freed.
    return text_candidates(content, reading)


def _in_sheets(sheets: dict[str, str], reading: Reading) -> list[Candidate]:
    candidates = []
    for name, text in sheets.items():
        known = len(reading.omissions)
        try:
            found = text_candidates(text, reading)
        except InputError as error:
            raise InputError(f"sheet {name}: {error}") from None
        label = name if len(sheets) > 1 else ""
        candidates += _located(found, reading.omissions[known:], f"sheet {name}", label)
    return candidates


def _located(
    found: list[Candidate], omitted: list[Omission], where: str, name: str
) -> list[Candidate]:
    """Say which file or sheet these are in. A lone candidate with no name takes this one."""
    for part in itertools.chain[Candidate | Omission](found, omitted):
        part.where = f"{where}: {part.where}".removesuffix(": ")
    if len(found) == 1:
        found[0].name = found[0].name or name
    return found
