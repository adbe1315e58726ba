"""From files, bytes and arguments to pairs. The content gives the format, never the name."""

import logging
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats import sigmf
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.binaries import binary_candidates
from obzcp._formats.reading.content import Source, content_of, decoded
from obzcp._formats.reading.data import recordings
from obzcp._formats.reading.decoding import decode_pairs
from obzcp._formats.reading.model import Candidate, Reading, locate
from obzcp._formats.reading.pairing import pair_up
from obzcp._formats.reading.picking import pick
from obzcp._formats.reading.text import text_candidates
from obzcp._formats.reading.text.typeset import plain, spelt_out
from obzcp._formats.records import Origin
from obzcp._pair.pair import Pair

_log = logging.getLogger("obzcp")
_MOST_NOTES = 10


class Read(NamedTuple):
    pairs: list[Pair]
    origins: list[Origin]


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
        locate([*found, *reading.omissions[known:]], name)
        if len(found) == 1 and not found[0].name:
            found[0].name = Path(name).stem
        candidates += found
    return _finish(candidates, reading)


def read_arguments(arguments: Sequence[str], reading: Reading) -> Read:
    """Each argument is a sequence; or there is one, and it is a text."""
    texts = [plain(argument) for argument in arguments]
    if len(texts) == 1 or (texts[2:] and all(len(chips.compact(t) or "") == 1 for t in texts)):
        return _finish(text_candidates(" ".join(texts), reading), reading)
    candidates = []
    for i, text in enumerate(texts, 1):
        candidate = words.candidate_of([words.required_cell(spelt_out(text), f"argument {i}")], 0)
        candidate.where = f"argument {i}"
        candidates.append(candidate)
    return _finish(candidates, reading)


def _finish(candidates: list[Candidate], reading: Reading) -> Read:
    couples = (pick if reading.names else pair_up)(candidates, reading)
    pairs = decode_pairs(couples, reading)
    for choice, places in list(reading.notes.items())[:_MOST_NOTES]:
        more = f" and {len(set(places)) - 1} more" if len(set(places)) > 1 else ""
        _log.warning("Note: %s%s: %s.", places[0], more, choice)
    if len(reading.notes) > _MOST_NOTES:
        _log.warning("Note: and %d more like these.", len(reading.notes) - _MOST_NOTES)
    return Read(pairs, [Origin(a.name, b.name, a.line) for a, b in couples])


def _candidates(source: Source, reading: Reading) -> list[Candidate]:
    if isinstance(source, str | os.PathLike) and Path(source).suffix in (sigmf.META, sigmf.DATA):
        meta, samples = (Path(source).with_suffix(s) for s in (sigmf.META, sigmf.DATA))
        if not (meta.exists() and samples.exists()):
            raise InputError(f"a SigMF recording needs both {meta.name} and {samples.name}")
        return recordings.from_sigmf(content_of(meta), content_of(samples), reading)
    content = content_of(source)
    if isinstance(content, bytes):
        if (found := binary_candidates(content, reading)) is not None:
            return found
        content = decoded(content)
    return text_candidates(content, reading)
