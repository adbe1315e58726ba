"""SigMF recordings: one cf32_le sample to a chip, a then b, and an annotation on each sequence."""

import hashlib
import io
import json
import tarfile
from collections.abc import Sequence
from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._pair import Pair

META, DATA, ARCHIVE = ".sigmf-meta", ".sigmf-data", ".sigmf"


def recording(pairs: Sequence[Pair]) -> dict[str, bytes]:
    """The two files, by suffix. The samples come first, so the metadata never lacks them."""
    if not pairs:
        raise InputError("there is no pair to write, and a SigMF recording cannot be empty")
    samples = np.concatenate([chips for p in pairs for chips in (p.a, p.b)]).astype("<c8").tobytes()
    annotations, start = [], 0
    for index, pair in enumerate(pairs):
        for side in "ab":
            label = f"pair {index} {side}"
            annotations.append(
                {"core:sample_start": start, "core:sample_count": pair.length, "core:label": label}
            )
            start += pair.length
    meta = {
        "global": {
            "core:datatype": "cf32_le",
            "core:version": "1.2.0",
            "core:description": "Pairs of binary sequences, one sample per chip",
            "core:recorder": "obzcp",
            "core:sha512": hashlib.sha512(samples).hexdigest(),
        },
        "captures": [{"core:sample_start": 0}],
        "annotations": annotations,
    }
    return {DATA: samples, META: json.dumps(meta, indent=1).encode() + b"\n"}


def archive(pairs: Sequence[Pair]) -> bytes:
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w", format=tarfile.PAX_FORMAT) as tar:
        for suffix, content in recording(pairs).items():
            member = tarfile.TarInfo(f"pairs/pairs{suffix}")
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


def sequences(meta: bytes, data: bytes) -> list[np.ndarray[Any, Any]]:
    """The annotated stretches of a recording, which must account for all but silence."""
    document = json.loads(meta)
    header = document["global"]
    kind = {"cf32_le": "<c8", "rf32_le": "<f4", "cf64_le": "<c16", "rf64_le": "<f8"}.get(
        header["core:datatype"]
    )
    if kind is None or header.get("core:num_channels", 1) != 1:
        raise InputError("only one channel of little-endian floats can be read from SigMF")
    if header.get("core:sha512") not in (None, hashlib.sha512(data).hexdigest()):
        raise InputError("the samples do not match the recording's checksum")
    samples = np.frombuffer(data, kind)
    stretches, end = [], 0
    for note in document["annotations"]:
        start, count = note["core:sample_start"], note["core:sample_count"]
        if start < end or count < 1 or start + count > len(samples) or samples[end:start].any():
            raise InputError(f"the annotation at sample {start} does not mark the next sequence")
        stretches.append(samples[start : start + count])
        end = start + count
    if samples[end:].any():
        raise InputError(f"no annotation says how the samples from {end} on split into sequences")
    return stretches
