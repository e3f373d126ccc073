"""An .xlsx file as grids, with merged cells filled in and uncalculated formulas marked."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from pubgen.findings.errors import InputError
from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.cells import BrokenCell, Cell, Grid, Row, check_extent
from pubgen.formats.file_format import TableFormat
from pubgen.formats.numbers import with_decimal_comma
from pubgen.formats.text import refuse
from pubgen.formats.units import find_unit

# The streaming reader shows neither of these, so they are found in the sheet's XML.
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|;.*')
_LAST_ROW = 2**20  # Excel's own
_ELEMENTS_PER_CELL = 3


def read_workbook(data: bytes, file: str) -> list[Grid]:
    import openpyxl  # slow to import, and every run imports this module

    try:
        _check_unpacked_size(data, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
            grids = [_grid(sheet, f"{file} [{sheet.title}]" if len(sheets) > 1 else file) for sheet in sheets]
    except InputError:
        raise
    except Exception:  # a damaged file fails in zipfile, the XML parser or openpyxl, each in many ways
        raise refuse("file", say("workbook-damaged"), file) from None
    return [grid for grid in grids if grid.rows]


def _check_unpacked_size(data: bytes, file: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
            raise refuse("limit", say("workbook-too-large", limit=limits.UNPACKED_BYTES // 2**20), file)
        # A parser spends far more on an element than the few bytes that it takes to write one.
        xml = b"".join(archive.read(entry) for entry in archive.infolist() if "/media/" not in entry.filename)
        cells = sum(xml.count(start) for start in (b"<c ", b"<c>", b"<c/"))
        if cells > limits.CELLS or xml.count(b"<") - xml.count(b"</") > _ELEMENTS_PER_CELL * limits.CELLS:
            raise refuse("limit", say("too-many-values", limit=limits.CELLS), file)


def _grid(sheet: Any, file: str) -> Grid:
    from openpyxl.utils.cell import coordinate_to_tuple

    with sheet._get_source() as source:
        xml = source.read()
    sheet.reset_dimensions()
    rows: dict[int, list[Cell]] = {}
    count = 0
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if line > _LAST_ROW:
            raise refuse("limit", say("too-many-rows", limit=limits.ROWS), file)
        if not cells:
            continue
        if values := Row.of(line, map(_value, cells)).cells:
            rows[line] = values
        # A row formatted out to the last column is cheap to store and dear to read.
        count += len(values) + len(cells) // 20
        check_extent(len(rows), len(values), count, file, line)

    def put(line: int, column: int, value: Cell) -> None:
        check_extent(len(rows), column, count, file, line)
        cells = rows.setdefault(line, [])
        cells += [None] * (column - len(cells))
        cells[column - 1] = value

    for match in _UNCALCULATED.finditer(xml):
        put(*coordinate_to_tuple(match[1].decode()), BrokenCell(say("formula-not-calculated")))
    for match in _MERGE.finditer(xml):
        (top, left), (bottom, _) = (coordinate_to_tuple(corner.decode()) for corner in match.groups())
        if len(first := rows.get(top, [])) >= left and first[left - 1] is not None:
            for line in range(top + 1, min(bottom, top + limits.ROWS) + 1):
                count += 1
                if line in rows:
                    put(line, left, first[left - 1])
            check_extent(len(rows), left, count, file, top)
    return Grid(file, [Row(line, cells) for line, cells in sorted(rows.items())])


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None or isinstance(value, bool):
        return value
    if cell.data_type == "e":
        return BrokenCell(say("cell-error", value=value))
    if isinstance(value, int | float):
        # 147 in the format 0000 is the quote number 0147.
        if isinstance(value, int) and re.fullmatch("00+", cell.number_format or ""):
            return str(value).zfill(len(cell.number_format))
        # 0.8 in the format 0% is shown, and meant, as 80%.
        if "%" in _LITERAL.sub("", cell.number_format or ""):
            return f"{with_decimal_comma(100 * value)} %"
        # 5 in the format 0.0" кН·м" is shown, and meant, with that unit.
        unit = "".join(map("".join, _LITERAL.findall(cell.number_format or ""))).strip()
        return f"{with_decimal_comma(value)} {unit}" if find_unit(unit) else float(value)
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, str | datetime.date) else str(value)


WORKBOOK = TableFormat(
    suffixes=(".xlsx",),
    other_suffixes=(".xlsm",),
    recognises=lambda data: data.startswith(b"PK\x03\x04"),
    read=read_workbook,
)
