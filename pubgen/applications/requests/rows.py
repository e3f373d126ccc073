"""An application from a customer's spreadsheet, one position a row."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from pubgen.applications.headings import OUTPUT_FLAGS, bears_on_joint, is_row_number, sounds_like_load
from pubgen.applications.positions import Wrong, check_workload, inherit
from pubgen.applications.requests.columns import Column, RequestTable, find_tables
from pubgen.applications.requests.preamble import read_preamble
from pubgen.applications.requests.unread import SIDE_KEYS, cell_note, lenient_position, with_unread
from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.formats.cells import DASHES, Cell, Grid, Row, cell_name, cell_text
from pubgen.formats.headers import numbers_the_columns
from pubgen.formats.numbers import decimal_mark, guess_warning
from pubgen.formats.text import refuse
from pubgen.formats.units import find_unit, split_heading
from pubgen.model.application import Application, Entry, InvalidPosition, ReadCell
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, NUMBER_KEYS, Heading, Position
from pubgen.model.spelling import nearest

_TOTAL = re.compile(r"(?:итого|всего|total)\b", re.IGNORECASE)
_IGNORABLE = {*SIDE_KEYS, "motor_speed_rpm", "ratio", "drum_load_kn"}
_NOTED = {*SIDE_KEYS, "motor_speed_rpm"}
_NOTHING = ("0", "нет", "no", *DASHES)


def read_request(
    grids: list[Grid], file: str, catalog: Catalog, ignored: Collection[str], assigned: Mapping[str, str]
) -> Application:
    """`ignored` are headings that the user has declared to be no input."""
    reader, has_header = _Reader(catalog, {name.casefold() for name in ignored}), False
    for grid in grids:
        above, tables = find_tables(grid)
        for table in tables:
            table.columns = [replace(each, key=assigned.get(each.heading, each.key)) for each in table.columns]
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
        self.defaults, self.default_notes = read_preamble(above, grid.file, self.catalog, self.warnings)
        self.heading = self.first_heading = {
            key: self.defaults.pop(key) for key in HEADING_KEYS if key in self.defaults
        }
        for self.table in tables:
            self.table.columns = [
                replace(each, key=None) if self.is_ignorable(each) and self.is_ignored(each.heading) else each
                for each in self.table.columns
            ]
            numeric = [index for index, column in enumerate(self.table.columns) if column.key in NUMBER_KEYS]
            cells = (row.cells[index] for row in self.table.rows for index in numeric if index < len(row.cells))
            # Only where commas part the columns is a point sure to be the decimal mark.
            self.mark = decimal_mark(cells) or ("" if grid.delimiter == "," else "?")
            self.known: dict[tuple[int, Cell], object] = {}
            for row in self.table.rows:
                if not _is_total(row) and not numbers_the_columns(row.cells):
                    self.read_row(row, Place(grid.file, row.line))

    def is_ignored(self, heading: str) -> bool:
        return bool({heading.casefold(), split_heading(heading)[0].casefold()} & self.ignored)

    def is_ignorable(self, column: Column) -> bool:
        """Columns of the basic keys are always read."""
        return column.key in _IGNORABLE or column.side == "output"

    def read_row(self, row: Row, place: Place) -> None:
        values, wrong = self.values(row, place)
        own = {key: values.pop(key) for key in HEADING_KEYS if key in values}
        # People write the quote and the customer once, on its first row.
        goes_on = all(own[key] == self.heading.get(key) for key in ("quote", "customer") if key in own)
        self.heading = (self.heading if goes_on else self.first_heading) | own
        stated = (values.keys() | {each.field for each in wrong.findings}) - {"name", "note"}
        position = self.position(row, values, wrong, place) if stated else None
        # A remark under the table may well stand in the column of temperatures.
        is_remark = stated <= SIDE_KEYS - {"replaces", "hub_bore_mm"} and isinstance(position, InvalidPosition)
        if position and not is_remark:
            self.entries.append(Entry(Heading(**self.heading), position, row.line, self.read_cells(row, values)))
        elif values or stated:
            text = values.get("name") or values.get("note") or " ".join(map(cell_text, row.cells)).strip()[:80]
            self.warn("row", say("row-no-position", text=text), place)

    def read_cells(self, row: Row, values: dict[str, Any]) -> tuple[ReadCell, ...]:
        return tuple(
            ReadCell(column.key, cell_name(row.line, index), cell_text(cell), column.unit, column.heading)
            for index, (column, cell) in enumerate(zip(self.table.columns, row.cells, strict=False))
            if column.key and column.key in values
        )

    def position(self, row: Row, own: dict[str, Any], wrong: Wrong, place: Place) -> Position | InvalidPosition:
        values, notes, unread = inherit(self.defaults, own), dict(self.default_notes), []
        for column, cell in zip(self.table.columns, row.cells, strict=False):
            if cell is None:
                continue
            if column.key in _NOTED:
                notes[column.key] = cell_note(column.heading, cell)
            elif column.key is None:
                is_doubtful = column.is_doubtful or bears_on_joint(column.heading)
                if is_doubtful and cell_text(cell).lower() not in _NOTHING and not self.is_ignored(column.heading):
                    unread.append(cell_note(column.heading, cell))
            elif column.key in own:
                flag = OUTPUT_FLAGS.get(column.key)
                if flag and column.side == "output":
                    values[flag] = True
                elif flag and column.key in self.defaults and flag not in own:
                    values.pop(flag, None)  # it spoke of the value above the table
                elif column.key == "power_kw" and column.side == "output":
                    values.pop("efficiency", None)  # the losses are already taken off
                is_torque = column.key in ("torque_nm", "peak_torque_nm") and own[column.key]
                if is_torque and column.side == "motor" and values.get("ratio") != 1:
                    unread.append(cell_note(f"{column.heading} (двигатель)", cell))
        return lenient_position(with_unread(values, *unread), wrong, notes, place, self.catalog)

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
        if text in ("0", *DASHES) or self.is_ignored(heading):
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
