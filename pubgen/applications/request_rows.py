"""An application from a customer's spreadsheet, one position a row."""

import re
from collections.abc import Collection
from typing import Any

from pubgen.applications.headings import is_row_number, sounds_like_load
from pubgen.applications.positions import Wrong, check_workload, inherit, make_position
from pubgen.applications.request_columns import Column, RequestTable, find_tables
from pubgen.applications.request_preamble import read_preamble
from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.formats.cells import DASHES, Cell, Grid, Row, cell_text
from pubgen.formats.headers import numbers_the_columns
from pubgen.formats.numbers import decimal_mark, guess_warning
from pubgen.formats.text import refuse
from pubgen.formats.units import find_unit, split_heading
from pubgen.model.application import Application, Entry
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, NUMBER_KEYS, Heading
from pubgen.model.spelling import nearest

_TOTAL = re.compile(r"(?:итого|всего|total)\b", re.IGNORECASE)


def read_request(grids: list[Grid], file: str, catalog: Catalog, ignored: Collection[str] = ()) -> Application:
    """`ignored` are headings that the user has declared to be no input."""
    reader, has_header = _Reader(catalog, {name.casefold() for name in ignored}), False
    for grid in grids:
        above, tables = find_tables(grid)
        if tables:
            has_header = True
            reader.read_sheet(grid, above, tables)
        else:
            reader.warn("sheet", say("sheet-skipped"), Place(grid.file))
    if not reader.entries:
        raise refuse("input", say("no-rows") if has_header else say("no-header"), file, 1)
    check_workload(reader.entries, catalog, Place(file))
    return Application(tuple(reader.entries), tuple(reader.warnings), tuple(reader.unread))


class _Reader:
    def __init__(self, catalog: Catalog, ignored: set[str]) -> None:
        self.catalog, self.ignored = catalog, ignored
        self.entries: list[Entry] = []
        self.warnings: list[Finding] = []
        self.unread: list[str] = []

    def warn(self, rule: str, message: Message, place: Place) -> None:
        self.warnings.append(Finding(rule, message, place, "warning"))

    def read_sheet(self, grid: Grid, above: list[Row], tables: list[RequestTable]) -> None:
        self.grid = grid
        self.defaults = read_preamble(above, grid.file, self.catalog, self.warnings)
        self.heading = self.first_heading = {
            key: self.defaults.pop(key) for key in HEADING_KEYS if key in self.defaults
        }
        for self.table in tables:
            numeric = [index for index, column in enumerate(self.table.columns) if column.key in NUMBER_KEYS]
            cells = (row.cells[index] for row in self.table.rows for index in numeric if index < len(row.cells))
            # Only where commas part the columns is a point sure to be the decimal mark.
            self.mark = decimal_mark(cells) or ("" if grid.delimiter == "," else "?")
            self.known: dict[tuple[int, Cell], object] = {}
            for row in self.table.rows:
                if not _is_total(row) and not numbers_the_columns(row.cells):
                    self.read_row(row, Place(grid.file, row.line))

    def read_row(self, row: Row, place: Place) -> None:
        values, wrong = self.values(row, place)
        own = {key: values.pop(key) for key in HEADING_KEYS if key in values}
        # People write the quote and the customer once, on its first row.
        goes_on = all(own[key] == self.heading.get(key) for key in ("quote", "customer") if key in own)
        self.heading = (self.heading if goes_on else self.first_heading) | own
        if wrong.findings or values.keys() - {"name", "note"}:
            position = make_position(inherit(self.defaults, values), wrong, place, {}, self.catalog)
            self.entries.append(Entry(Heading(**self.heading), position, row.line))
        elif values:
            self.warn("row", say("row-no-position", text=values.get("name") or values["note"]), place)

    def values(self, row: Row, place: Place) -> tuple[dict[str, Any], Wrong]:
        values, wrong, columns = {}, Wrong(), self.table.columns
        for index, cell in enumerate(row.cells):
            if cell is None:
                continue
            column = columns[index] if index < len(columns) else None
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
        """A cell in no known column. One that sizing may need stops its row; any other column is named once."""
        text = cell_text(cell)[:40]
        if column is None and self.grid.delimiter:
            return [Finding("column", say("cell-beyond-header", value=text), place)]
        heading = column.heading if column and column.heading else f"#{index + 1}"
        if is_row_number(heading):
            return []
        if heading not in self.unread:
            self.unread.append(heading)
            # Only a slip of the pen gets a hint: a column that is merely alike may mean something else.
            hint = nearest(split_heading(heading)[0], (key.label for key in KEYS.values()), likeness=0.9)
            self.warn(
                "column", say("column-not-understood", heading=heading, hint=hint), Place(place.file, self.table.line)
            )
        if text in ("0", *DASHES) or {heading.casefold(), split_heading(heading)[0].casefold()} & self.ignored:
            return []
        units = (find_unit(column.unit if column else ""), find_unit(text.lstrip("0123456789., ")))
        is_load = sounds_like_load(heading) or any(
            unit and unit.measure in ("torque", "force", "power") for unit in units
        )
        is_shaft = "диам" in heading.lower() and all(each.key != "shaft_mm" for each in self.table.columns)
        message = say("column-may-be-load", heading=heading, value=text)
        return [Finding("column", message, place, field=heading)] if is_load or is_shaft else []


def _is_total(row: Row) -> bool:
    first = next((cell for cell in row.cells if cell is not None), None)
    return isinstance(first, str) and bool(_TOTAL.match(first))
