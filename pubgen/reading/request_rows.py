"""An application from a customer's spreadsheet, one position a row."""

import re
from collections.abc import Collection
from typing import Any

from pubgen.model.application import Application, Entry, Heading
from pubgen.model.catalog import Catalog
from pubgen.model.findings import BadValueError, Finding, Place, say
from pubgen.model.spelling import nearest
from pubgen.model.vocabulary import HEADING_KEYS, KEYS, NUMBER_KEYS
from pubgen.reading.cells import Cell, Grid, Row, cell_text
from pubgen.reading.headings import is_row_number, sounds_like_load
from pubgen.reading.numbers import decimal_mark, guess_warning
from pubgen.reading.positions import Wrong, check_workload, make_position
from pubgen.reading.request_columns import Column, find_header
from pubgen.reading.text import refuse
from pubgen.reading.units import find_unit, split_heading
from pubgen.reading.values import read_value

_TOTAL = re.compile(r"(?:итого|всего|total):?", re.IGNORECASE)


def read_request(grids: list[Grid], file: str, catalog: Catalog, ignored: Collection[str] = ()) -> Application:
    """`ignored` are headings that the user has declared to be no input."""
    entries: list[Entry] = []
    warnings: list[Finding] = []
    unread: list[str] = []
    has_header = False
    for grid in grids:
        if header := find_header(grid):
            has_header = True
            sheet = _Sheet(grid, *header, catalog, {name.casefold() for name in ignored})
            entries += sheet.entries()
            warnings += sheet.warnings
            unread += sheet.unread
        else:
            warnings.append(Finding("sheet", say("sheet-skipped"), Place(grid.file), "warning"))
    if not entries:
        raise refuse("input", say("no-rows") if has_header else say("no-header"), file, 1)
    check_workload(entries, catalog, Place(file))
    return Application(tuple(entries), tuple(warnings), tuple(dict.fromkeys(unread)))


class _Sheet:
    def __init__(self, grid: Grid, columns: list[Column], rows: list[Row], catalog: Catalog, ignored: set[str]) -> None:
        self.grid, self.columns, self.rows, self.catalog, self.ignored = grid, columns, rows, catalog, ignored
        self.header_line = grid.rows[len(grid.rows) - len(rows) - 1].line
        self.warnings: list[Finding] = []
        self.unread: list[str] = []
        self.known: dict[tuple[int, Cell], object] = {}
        numeric = [index for index, column in enumerate(columns) if column.key in NUMBER_KEYS]
        cells = [row.cells[index] for row in rows for index in numeric if index < len(row.cells)]
        self.mark = decimal_mark(cells)

    def entries(self) -> list[Entry]:
        entries, heading = [], Heading()
        headings = [column.heading for column in self.columns]
        for row in self.rows:
            first = next((cell for cell in row.cells if cell is not None), None)
            if row.cells == headings or (isinstance(first, str) and _TOTAL.fullmatch(first)):
                continue
            place = Place(self.grid.file, row.line)
            values, wrong = self.values(row, place)
            # People write the quote and the customer once, on its first row.
            if own := {key: values.pop(key) for key in HEADING_KEYS if key in values}:
                heading = Heading(**own)
            if values or wrong.findings:
                position = make_position(values, wrong, place, {}, self.catalog)
                entries.append(Entry(heading, position, row.line))
        return entries

    def values(self, row: Row, place: Place) -> tuple[dict[str, Any], Wrong]:
        values, wrong = {}, Wrong()
        for index, cell in enumerate(row.cells):
            if cell is None:
                continue
            column = self.columns[index] if index < len(self.columns) else None
            if column is None or column.key is None:
                wrong.findings += self.stray(index, column, cell, place)
                continue
            try:
                if isinstance(cell, bool) or (index, cell) not in self.known:  # True would pass for a known 1
                    self.known[index, cell] = read_value(column.key, cell, self.catalog, self.mark, column.unit)
                    self.warnings += guess_warning(column.key, cell, self.known[index, cell], place)
                if (value := self.known[index, cell]) is not None:
                    values[column.key] = value
            except BadValueError as error:
                wrong.add(column.key, cell, error, place, column.heading, column.unit)
        return values, wrong

    def stray(self, index: int, column: Column | None, cell: Cell, place: Place) -> list[Finding]:
        """A cell in no known column. One that may be a load stops its row; any other column is named once."""
        text = cell_text(cell)[:40]
        if column is None and self.grid.delimiter:
            return [Finding("column", say("cell-beyond-header", value=text), place)]
        heading = column.heading if column and column.heading else f"#{index + 1}"
        if is_row_number(heading):
            return []
        is_ignored = heading.casefold() in self.ignored or split_heading(heading)[0].casefold() in self.ignored
        units = (find_unit(column.unit if column else ""), find_unit(text.lstrip("0123456789., ")))
        has_load_unit = any(unit and unit.measure in ("torque", "force", "power") for unit in units)

        if heading not in self.unread:
            self.unread.append(heading)
            hint = nearest(heading, (key.caption for key in KEYS.values()))
            message = say("column-not-understood", heading=heading, hint=hint)
            self.warnings.append(Finding("column", message, Place(place.file, self.header_line), "warning"))
        if not is_ignored and (has_load_unit or sounds_like_load(heading)) and text not in ("0", "-", "–", "—"):
            return [Finding("column", say("column-may-be-load", heading=heading, value=text), place, field=heading)]
        return []
