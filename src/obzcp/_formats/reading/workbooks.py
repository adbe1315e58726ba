""".xlsx workbooks: each sheet is read as the table of text that it shows."""

import io
import re
import zipfile
from collections.abc import Sequence

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading.data.damage import damage_named
from obzcp._formats.reading.model import Candidate, Reading, locate
from obzcp._formats.reading.text import text_candidates

_MOST_CELLS = 1 << 23  # In the rectangle that a sheet uses: every one of them is built.


def workbook_candidates(archive: zipfile.ZipFile, reading: Reading) -> list[Candidate]:
    from python_calamine import CalamineWorkbook

    with damage_named("workbook"):
        spanned = 0
        with zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                if b"sheetData" in (part := archive.read(name)):
                    spanned += _cells_spanned(part)
                copy.writestr(name, part.replace(b' t="e"', b' t="str"'))  # Errors would be blank.
        if spanned > _MOST_CELLS:
            raise InputError(f"its sheets span more than {_MOST_CELLS:,} cells, which is the limit")
        book = CalamineWorkbook.from_filelike(io.BytesIO(file.getvalue()))
        sheets = {n: _text(book.get_sheet_by_name(n).to_python(False)) for n in book.sheet_names}
    found = []
    for name, text in sheets.items():
        known = len(reading.omissions)
        try:
            own = text_candidates(text, reading)
        except InputError as error:
            raise InputError(f"sheet {name}: {error}") from None
        locate([*own, *reading.omissions[known:]], f"sheet {name}")
        if len(own) == 1 and len(sheets) > 1 and not own[0].name:
            own[0].name = name
        found += own
    return found


def _cells_spanned(sheet: bytes) -> int:
    letters = set(re.findall(rb' r="([A-Z]{1,3})\d', sheet)) or {b"A"}
    widest = max(letters, key=lambda column: (len(column), column))
    columns = sum((letter - 64) * 26**i for i, letter in enumerate(reversed(widest)))
    last = re.findall(rb' r="[A-Z]*(\d{1,9})"', sheet[sheet.rfind(b"<row") :][:10_000])
    rows = max([sheet.count(b"<row"), *map(int, last)])
    return max(rows * columns, sheet.count(b"<c"))


def _shown(cell: object) -> str:
    if isinstance(cell, bool):
        return str(int(cell))
    if isinstance(cell, int | float) and cell == int(cell):
        digits = str(int(cell))
        # A spreadsheet takes the hex 1E8 for a number, and keeps no trace of that but the zeros.
        return f"{cell:.2E}" if re.fullmatch(r"10{5,}|\d*[2-9]\d*0{4}", digits) else digits
    return re.sub(r"[\t\n\r]", " ", str(cell))


def _text(rows: Sequence[Sequence[object]]) -> str:
    lines, size = [], 0
    for row in rows:
        lines.append("\t".join(map(_shown, row)))
        limits.check_bytes(size := size + len(lines[-1]), "unpacked, the input")
    return "\n".join([*lines, ""])
