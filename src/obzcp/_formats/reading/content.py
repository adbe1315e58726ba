"""All the bytes of a source, and the text that they stand for."""

import codecs
import os
import time
from typing import IO, Any

from obzcp._errors import InputError, as_path
from obzcp._formats.limits import MAX_BYTES, check_bytes

Source = str | os.PathLike[str] | IO[bytes] | IO[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
GLYPHS = [chr(code) for code in (*range(1, 9), *range(0x0E, 0x1A), *range(0x1C, 0x20))]
_PIECE = 1 << 24


def content_of(source: Source) -> Any:
    """Bytes, or a string from a file that was opened as text."""
    try:
        if isinstance(source, str | os.PathLike):
            with as_path(source, "the source").open("rb") as file:
                check_bytes(os.fstat(file.fileno()).st_size)
                return content_of(file)
        if not hasattr(source, "read"):
            kind = type(source).__name__
            raise InputError(f"the source must be a path or an open file, not {kind}")
        pieces: list[Any] = []
        size = 0
        # A pipe may give less than it is asked for, or None if it has nothing yet.
        while (piece := source.read(min(_PIECE, MAX_BYTES + 1 - size))) or piece is None:
            if piece is None:
                time.sleep(0.01)
                continue
            pieces.append(piece)
            check_bytes(size := size + len(piece))
    except InputError:
        raise
    except UnicodeError:
        raise InputError("the file was opened in the wrong encoding: open it with 'rb'") from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if not pieces:
        raise InputError("the input is empty")
    return pieces[0][:0].join(pieces)


def decoded(data: bytes) -> str:
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    for name, padding in (("utf-16-le", data[1:200:2]), ("utf-16-be", data[:200:2])):
        if not encodings and 2 * padding.count(0) > len(padding):
            encodings = [name]
    # A code page can only change titles and comments, and cp1252's dash into a minus.
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Text from a PDF has a few, for glyphs that it could not name. `in` is far quicker.
        glyphs = sum(text.count(glyph) for glyph in GLYPHS if glyph in text)
        if "\0" not in text and 20 * glyphs < len(text):
            return text
        break
    raise InputError("this is binary data, and not .npy, .npz, .mat, .xlsx, WAV or SigMF")
