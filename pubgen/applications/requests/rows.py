"""One position from its cells. Each cell gives a value, is harmless, is shown as unread, or stops the row."""

import re
from dataclasses import dataclass, field
from typing import Any

from pubgen.applications.headings import OUTPUT_FLAGS, sounds_like_load
from pubgen.applications.positions import Wrong, inherit
from pubgen.applications.requests.columns import Column
from pubgen.applications.requests.peaks import doubtful_torques, peak_multiple, split_pair
from pubgen.applications.requests.scopes import Scope
from pubgen.applications.requests.sheet_cells import SheetCells, shown, unread_item
from pubgen.applications.requests.statements import own_unit
from pubgen.applications.requests.tables import Record, RequestTable
from pubgen.applications.requests.unread import SIDE_KEYS, joined, lenient_position
from pubgen.applications.requests.wording import cell_bears, is_nothing, is_technical_unit, name_bears, note_bears
from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.cells import Address, BrokenCell, Cell, is_blank
from pubgen.formats.numbers import decimal_mark, guess_warning
from pubgen.formats.units import find_unit, split_heading
from pubgen.model.application import InvalidPosition, ReadCell
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, NUMBER_KEYS, Position
from pubgen.model.spelling import nearest

_NOTED = {*SIDE_KEYS, "motor_speed_rpm"}
_DIAMETER = re.compile(r"(?:\bвал\w? ?[Øø⌀]?|[Øø⌀]|\bd ?=?) ?(\d+)(?![\d.,]\d)(?: ?мм)?", re.IGNORECASE)


@dataclass(slots=True)
class RowReading:
    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, ReadCell] = field(default_factory=dict)
    sources: dict[str, tuple[Column, Address]] = field(default_factory=dict)
    wrong: Wrong = field(default_factory=Wrong)
    unread: list[str] = field(default_factory=list)
    multiple: float = 0
    """Of the rated torque, where the peak is given so."""


class RowReader:
    """Reads the records of one table. It adds to the request's `warnings` and `unread_columns`."""

    def __init__(
        self,
        table: RequestTable,
        sheet: SheetCells,
        catalog: Catalog,
        warnings: list[Finding],
        unread_columns: dict[str, None],
    ) -> None:
        self.columns, self.sheet, self.catalog = table.columns, sheet, catalog
        self.warnings, self.unread_columns = warnings, unread_columns
        numeric = [index for index, column in enumerate(self.columns) if column.key in NUMBER_KEYS]
        cells = (each.cells[index] for each in table.records for index in numeric if index < len(each.cells))
        # Only where commas part the columns is a point sure to be the decimal mark.
        self.mark = decimal_mark(cells) or ("" if sheet.grid.delimiter == "," else "?")
        self.known: dict[tuple[str, str, Cell], tuple[object, str, str]] = {}
        self.unkeyed = [n for n, column in enumerate(self.columns) if column.key is None]

    def read(self, record: Record) -> RowReading:
        row, sheet = RowReading(), self.sheet
        units, unit_cells = self._units_in_cells(record)
        for index, cell in enumerate(record.cells):
            address = record.address(index)
            column = self.columns[index] if index < len(self.columns) else Column(f"#{index + 1}", None, "")
            comment = sheet.take_comment(*address) if sheet.comments else ""
            if comment and (name_bears if column.content == "commerce" else note_bears)(comment):
                row.unread += sheet.unread(address, comment, column.heading, "комментарий к")
            if cell is None or index in unit_cells:
                continue
            if address in sheet.struck:
                if column.key not in (None, "note", *HEADING_KEYS) or column.content == "input":
                    row.unread += sheet.unread(address, shown(cell), column.heading, "зачёркнуто в")
            elif column.key:
                self._read_cell(row, column, column.key, cell, address, units.get(index, column.unit))
            elif index >= len(self.columns) and sheet.grid.delimiter:
                message = say("cell-beyond-header", value=shown(cell)[:40])
                row.wrong.findings.append(Finding("column", message, self._place(address)))
            else:
                self._judge_cell(row, column, cell, address)
        # A comment may also stand on a blank cell at the end of the row.
        for index, comment in ({} if record.addresses else sheet.comments.pop(record.line, {})).items():
            if note_bears(comment):
                row.unread += sheet.unread((record.line, index), comment, kind="комментарий к")
        return row

    def position(
        self, row: RowReading, scope: Scope, line: int
    ) -> tuple[Position | InvalidPosition, tuple[ReadCell, ...]]:
        own = {key: value for key, value in row.values.items() if key not in HEADING_KEYS}
        values = inherit({key: value for key, value in scope.values.items() if key not in HEADING_KEYS}, own)
        cells = {key: cell for key, cell in scope.cells.items() if key in values or key in HEADING_KEYS} | row.cells
        unread, notes = row.unread, {}
        for key, items in scope.binding.items():
            unread += items if key not in HEADING_KEYS and values.get(key) != scope.values.get(key) else []
        for key, (column, address) in row.sources.items():
            if key in _NOTED:
                notes[key] = self.sheet.unread(address, cells[key].text, column.heading)
            if key in own:
                unread += self._apply_side(values, own, scope, column, address, cells[key].text)
            if key in own and self._text_bears(key, values):
                unread += self.sheet.unread(address, cells[key].text, column.heading)
        for key in _NOTED.intersection(scope.cells).difference(notes):
            notes[key] = [f"{cells[key].heading}: {cells[key].text} ({cells[key].cell})"] if key in cells else []
        for key in doubtful_torques(values, cells, row.multiple):
            cell = cells[key]
            if key in row.sources:
                unread += self.sheet.unread(row.sources[key][1], cell.text, cell.heading)
            elif not self.sheet.is_ignored(cell.cell):
                unread.append(unread_item(f"{cell.heading}: {cell.text}", cell.cell))
        if held := joined(scope.unread, unread):
            values["unread"] = held
        place = Place(self.sheet.grid.file, line)
        position, dropped = lenient_position(values, row.wrong, notes, place, self.catalog)
        used = (values.keys() | row.values.keys() | {*HEADING_KEYS}) - dropped
        return position, tuple(cell for key, cell in cells.items() if key in used)

    def _place(self, address: Address) -> Place:
        return Place(self.sheet.grid.file, address[0])

    def _units_in_cells(self, record: Record) -> tuple[dict[int, str], set[int]]:
        """The units that cells such as those of «Ед. изм.» give to figures of the row, and those cells."""
        units, taken = {}, set()
        for index in self.unkeyed:
            cell = record.cells[index] if index < len(record.cells) else None
            if isinstance(cell, str) and is_technical_unit(cell) and (unit := find_unit(cell)):
                suited = [n for n, each in enumerate(self.columns) if each.key and KEYS[each.key].kind == unit.measure]
                suited = [index - 1] if index - 1 in suited else suited if len(suited) == 1 else []
                if suited and find_unit(self.columns[suited[0]].unit or cell) == unit:
                    units[suited[0]] = cell
                    taken.add(index)
        return units, taken

    def _read_cell(self, row: RowReading, column: Column, key: str, cell: Cell, address: Address, unit: str) -> None:
        name = self.sheet.name(address)
        if column.unread_group and not is_blank(cell):
            row.unread += self.sheet.unread(column.address, column.heading, column.unread_group)
        if column.address in self.sheet.struck:
            row.unread += self.sheet.unread(column.address, shown(cell), column.heading, "зачёркнуто в")
        if key == "torque_nm" and column.form == "pair" and (pair := split_pair(cell)):
            cell = pair[0]
            self._read_cell(row, column, "peak_torque_nm", pair[1], address, unit)
        if key == "peak_torque_nm" and (multiple := peak_multiple(cell, unit, column.form == "multiple")):
            row.multiple, row.sources[key] = multiple, (column, address)
            row.cells[key] = ReadCell(key, name, shown(cell), own_unit(cell) or unit or "×", column.heading)
            return
        try:
            known = None if isinstance(cell, bool) else self.known.get((key, unit, cell))  # True would pass for a 1
            if known is None:
                value = read_value(key, cell, self.catalog, self.mark, unit)
                self.warnings += guess_warning(key, cell, value, self._place(address))
                known = value, shown(cell), (own_unit(cell) or unit) if key in NUMBER_KEYS else ""
                self.known[key, unit, cell] = known
        except BadValueError as error:
            row.wrong.add(key, cell, error, self._place(address), column.heading, unit)
            known = None, shown(cell), unit
        else:
            if known[0] is None:
                return
            row.values[key] = known[0]
        row.cells[key], row.sources[key] = ReadCell(key, name, known[1], known[2], column.heading), (column, address)

    def _judge_cell(self, row: RowReading, column: Column, cell: Cell, address: Address) -> None:
        """A cell in no known column. One that looks like a load or the shaft stops its row."""
        text, heading = shown(cell), column.heading
        if column.is_harmless:
            if isinstance(cell, str) and (cell_bears(column.content, text) or _is_load_unit(text)):
                row.unread += self.sheet.unread(address, text, heading)
            return
        if heading not in self.unread_columns:
            self.unread_columns[heading] = None
            # Only a slip of the pen gets a hint: a column that is merely alike may mean something else.
            hint = nearest(split_heading(heading)[0], (key.label for key in KEYS.values()), likeness=0.9)
            message = say("column-not-understood", heading=heading, hint=hint)
            self.warnings.append(
                Finding("column", message, self._place(column.address if column.address[0] else address), "warning")
            )
        if is_nothing(text) or not (item := self.sheet.unread(address, text, heading)):
            return
        is_load = sounds_like_load(heading) or _is_load_unit(column.unit) or _is_load_unit(own_unit(cell))
        is_shaft = re.search("диам|[ø⌀]", heading.lower()) and all(each.key != "shaft_mm" for each in self.columns)
        if is_load or is_shaft:
            message = say("column-may-be-load", heading=heading, value=text[:40])
            row.wrong.findings.append(Finding("column", message, self._place(address), field=heading))
        elif isinstance(cell, BrokenCell) or cell_bears(column.content, text):
            row.unread += item

    def _apply_side(
        self, values: dict[str, Any], own: dict[str, Any], scope: Scope, column: Column, address: Address, text: str
    ) -> list[str]:
        """What the side of a gearbox that a column names does to its value."""
        flag = OUTPUT_FLAGS.get(column.key or "")
        if flag and column.side == "output":
            values[flag] = True
        elif flag and column.key in scope.values and flag not in own:
            values.pop(flag, None)  # it spoke of the value above the table
        elif column.key == "power_kw" and column.side == "output":
            values.pop("efficiency", None)  # the losses are already taken off
        is_torque = column.key in ("torque_nm", "peak_torque_nm") and own.get(column.key)
        if is_torque and column.side == "motor" and values.get("ratio") != 1:
            return self.sheet.unread(address, text, column.heading, "двигатель,")
        return []

    def _text_bears(self, key: str, values: dict[str, Any]) -> bool:
        """Of a name or a note. One that only repeats the row's shaft or its stainless steel adds nothing."""
        if key not in ("name", "note"):
            return False
        bears = name_bears if key == "name" else note_bears
        if not bears(text := values[key]):
            return False
        text = _DIAMETER.sub(lambda found: "" if float(found[1]) == values.get("shaft_mm") else found[0], text)
        if values.get("stainless"):
            text = re.sub(r"нерж\w*\.?(?: стал\w+| исполнени\w)?", "", text, flags=re.IGNORECASE)
        return bears(text) and not is_nothing(text)


def _is_load_unit(text: str) -> bool:
    unit = find_unit(text) if text else None
    return unit is not None and unit.measure in ("torque", "force", "power")
