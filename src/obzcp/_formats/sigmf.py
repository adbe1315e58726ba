"""SigMF recordings: cf32_le samples, a then b, and an annotation on each sequence."""

import hashlib
import io
import json
import re
import tarfile
from collections.abc import Sequence
from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats.limits import SLACK, check_sequences
from obzcp._formats.samples import Recording, Stretch, check_size, checked_repeats
from obzcp._pair.pair import Pair

META, DATA, ARCHIVE = ".sigmf-meta", ".sigmf-data", ".sigmf"
_REPEATS = "obzcp:samples_per_chip"
EXTENSION = {"name": "obzcp", "version": "1.0.0", "optional": True}


def recording(pairs: Sequence[Pair], repeats: int) -> dict[str, bytes]:
    """The two files, by suffix."""
    check_size(pairs, repeats, 8, "SigMF recording")
    chips = np.concatenate([chips for pair in pairs for chips in (pair.a, pair.b)])
    annotations, start = [], 0
    for index, pair in enumerate(pairs):
        for side in "ab":
            label, count = f"pair {index} {side}", pair.length * repeats
            annotations.append(
                {"core:sample_start": start, "core:sample_count": count, "core:label": label}
            )
            start += count
    oversampled = {"core:extensions": [EXTENSION], _REPEATS: repeats} if repeats > 1 else {}
    rate = "one sample" if repeats == 1 else f"{repeats} samples"
    about = f"Pairs of binary sequences, {rate} per chip"
    return files_of(np.repeat(chips, repeats), about, oversampled, annotations)


def files_of(
    values: np.ndarray[Any, Any],
    about: str,
    more: dict[str, Any],
    annotations: list[dict[str, Any]],
) -> dict[str, bytes]:
    """By suffix. The samples come first, so the metadata never lacks them."""
    samples = values.astype("<c8").tobytes()
    meta = {
        "global": {
            "core:datatype": "cf32_le",
            "core:version": "1.2.0",
            "core:description": about,
            "core:recorder": "obzcp",
            "core:sha512": hashlib.sha512(samples).hexdigest(),
            **more,
        },
        "captures": [{"core:sample_start": 0}],
        "annotations": annotations,
    }
    return {DATA: samples, META: json.dumps(meta, indent=1).encode() + b"\n"}


def archive(pairs: Sequence[Pair], repeats: int) -> bytes:
    return packed(recording(pairs, repeats), "pairs")


def packed(files: dict[str, bytes], name: str) -> bytes:
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w", format=tarfile.PAX_FORMAT) as tar:
        for suffix, content in files.items():
            member = tarfile.TarInfo(f"{name}/{name}{suffix}")
            member.size = len(content)
            tar.addfile(member, io.BytesIO(content))
    return file.getvalue()


def unpack(data: bytes) -> tuple[bytes, bytes]:
    """The metadata and the samples in an archive. Nothing is extracted to disk."""
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as tar:
        parts = []
        for suffix in (META, DATA):
            members = [
                m for m in tar if m.name.endswith(suffix) and m.isfile() and not m.issparse()
            ]
            if len(members) != 1:
                raise InputError(f"the archive has {len(members)} {suffix} files, not one")
            parts.append(data[members[0].offset_data :][: members[0].size])
    return parts[0], parts[1]


def _samples(data: bytes, datatype: str) -> np.ndarray[Any, Any]:
    match = re.fullmatch(r"([cr])(f32|f64|i32|i16|i8)(?:_([lb])e)?", datatype)
    if match is None:
        raise InputError(f"SigMF samples of type {datatype} cannot be read")
    order = ">" if match[3] == "b" else "<"
    values = np.frombuffer(data, f"{order}{match[2][0]}{int(match[2][1:]) // 8}")
    if match[1] == "r":
        return values
    wide = values.itemsize == 8
    return values.astype(np.float64 if wide else np.float32).view("c16" if wide else "c8")


def parse(meta: bytes, data: bytes) -> Recording:
    """The annotated stretches of a recording, which must account for all but silence."""
    check_sequences(meta.count(b"core:sample_start") - SLACK)
    document = json.loads(meta)
    header, captures = document["global"], document.get("captures", [])
    if header.get("core:num_channels", 1) != 1 or any(c.get("core:header_bytes") for c in captures):
        raise InputError("only one channel with no headers can be read from SigMF")
    if (stated := header.get("core:sha512")) and stated.lower() != hashlib.sha512(data).hexdigest():
        raise InputError("the samples do not match the recording's checksum")
    samples = _samples(
        data[: len(data) - header.get("core:trailing_bytes", 0)], header["core:datatype"]
    )
    notes = sorted(document["annotations"], key=lambda note: note["core:sample_start"])
    offset = header.get("core:offset", 0)  # Indices count from the start of a longer recording.
    offset *= all(note["core:sample_start"] >= offset for note in notes)
    starts = [note["core:sample_start"] - offset for note in notes]
    stretches: list[Stretch] = []
    end = 0
    for note, start, following in zip(notes, starts, [*starts[1:], len(samples)], strict=False):
        count = note.get("core:sample_count")
        if count is None:
            count = len(np.trim_zeros(samples[start:following], "b"))
        skipped = start > end and samples[end:start].any()
        if start < end or count < 1 or start + count > len(samples) or skipped:
            raise InputError(f"the annotation at sample {start} does not mark the next sequence")
        end = start + count
        label = str(note.get("core:label", ""))
        stretches.append(Stretch(samples[start:end], label, f"annotation {len(stretches)}"))
    if samples[end:].any():
        raise InputError(f"no annotation says how the samples from {end} on split into sequences")
    repeats = header.get(_REPEATS, 1 if header.get("core:recorder") == "obzcp" else None)
    return Recording(stretches, repeats and checked_repeats(repeats))
