""".xlsx workbooks: each sheet as the table of text that it shows."""

import io
import re
import zipfile

from obzcp._errors import InputError
from obzcp._formats import limits

_MOST_CELLS = 1 << 23  # In the rectangle that a sheet uses: every one of them is built.


def sheets(archive: zipfile.ZipFile) -> dict[str, str]:
    from python_calamine import CalamineWorkbook

    spanned = 0
    with zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            if b"sheetData" in (part := archive.read(name)):
                spanned += _cells_spanned(part)
            copy.writestr(name, part.replace(b' t="e"', b' t="str"'))  # Errors would be blank.
    if spanned > _MOST_CELLS:
        raise InputError(f"its sheets span more than {_MOST_CELLS:,} cells, which is the limit")
    book, texts, size = CalamineWorkbook.from_filelike(io.BytesIO(file.getvalue())), {}, 0
    for name in book.sheet_names:
        lines = []
        for row in book.get_sheet_by_name(name).to_python(False):
            lines.append("\t".join(map(_shown, row)) + "\n")
            limits.check_bytes(size := size + len(lines[-1]), "unpacked, the input")
        texts[name] = "".join(lines)
    return texts


def _cells_spanned(sheet: bytes) -> int:
    letters = set(re.findall(rb' r="([A-Z]{1,3})\d', sheet)) or {b"A"}
    widest = max(letters, key=lambda column: (len(column), column))
    columns = sum((letter - 64) * 26**i for i, letter in enumerate(reversed(widest)))
    last = re.findall(rb' r="[A-Z]*(\d{1,9})"', sheet[sheet.rfind(b"<row") :][:10_000])
    rows = max([sheet.count(b"<row"), *map(int, last)])
    return max(rows * columns, sheet.count(b"<c"))


def _shown(cell: object) -> str:
    if isinstance(cell, int | float) and cell == int(cell):
        digits = str(int(cell))
        # A spreadsheet takes the hex 1E8 for a number, and keeps no trace of that but the zeros.
        return f"{cell:.2E}" if re.fullmatch(r"10{5,}|\d*[2-9]\d*0{4}", digits) else digits
    return re.sub(r"[\t\n\r]", " ", str(cell))
