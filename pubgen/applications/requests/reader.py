"""An application from the sheets of a customer's file."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from pubgen.applications.positions import check_count, check_workload
from pubgen.applications.requests.asides import outside_cells
from pubgen.applications.requests.columns import settle_columns
from pubgen.applications.requests.questionnaires import find_questionnaires
from pubgen.applications.requests.row_kinds import take_records
from pubgen.applications.requests.rows import RowReader
from pubgen.applications.requests.scopes import SheetScopes
from pubgen.applications.requests.sheet_cells import SheetCells, shown, unread_item
from pubgen.applications.requests.statements import read_statement
from pubgen.applications.requests.tables import Record, RequestTable, find_tables
from pubgen.applications.requests.unread import joined
from pubgen.applications.requests.wording import name_bears
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.cells import Grid
from pubgen.formats.text import refuse
from pubgen.model.application import Application, Entry, InvalidPosition
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, Heading
from pubgen.sizing.loads import LOAD_KEYS


def read_request(
    grids: list[Grid], file: str, catalog: Catalog, ignored: Collection[str], assigned: Mapping[str, str]
) -> Application:
    """`ignored` are headings, cells and sheets that a person has cleared; `assigned` are their keys for headings."""
    reader = _Reader(catalog, assigned)
    cleared = {" ".join(name.split()).casefold() for name in ignored}
    sheets = [SheetCells(grid, len(grids) > 1, cleared) for grid in grids]
    found = [(sheet, find_tables(sheet, assigned)) for sheet in sheets]
    # Beside a list, a sheet of names and values holds what is common to its rows, and no position.
    has_list = any(table.rows for _, tables in found for table in tables)
    found = [(sheet, tables or reader.questionnaires(sheet, has_list)) for sheet, tables in found]
    for sheet, tables in found:
        reader.take_records(sheet, tables, file)
    if not reader.count and len(found) == 1 and not found[0][1] and reader.is_one_position(sheets[0]):
        found = [(sheets[0], [RequestTable(1, [], records=[Record(1, [], [(1, 0)])])])]
    general: tuple[str, ...] = ()
    for sheet, tables in found:
        if not any(table.records for table in tables):
            general = joined(general, reader.skip_sheet(sheet, tables))
    for sheet, tables in found:
        if any(table.records for table in tables):
            reader.read_sheet(sheet, tables, general)
    if not reader.entries:
        raise refuse("input", say("no-rows") if any(tables for _, tables in found) else say("no-header"), file, 1)
    check_workload(reader.entries, catalog, Place(file))
    return Application(tuple(reader.entries), tuple(reader.warnings), tuple(reader.unread_columns))


class _Reader:
    def __init__(self, catalog: Catalog, assigned: Mapping[str, str]) -> None:
        self.catalog, self.assigned = catalog, assigned
        self.entries: list[Entry] = []
        self.warnings: list[Finding] = []
        self.unread_columns: dict[str, None] = {}
        self.count = 0

    def questionnaires(self, sheet: SheetCells, has_list: bool) -> list[RequestTable]:
        if has_list:
            trial = find_questionnaires(SheetCells(sheet.grid, False, ()))
            keys = {column.key for table in trial for column in table.columns}
            if "shaft_mm" not in keys or keys.isdisjoint(LOAD_KEYS):
                return []
        return find_questionnaires(sheet)

    def is_one_position(self, sheet: SheetCells) -> bool:
        """Whether lines such as «Момент: 900 Н·м» are all that there is."""
        keys = {key for line in sheet.lines() for key in read_statement(line, sheet, self.catalog, {}).values}
        return len(keys) > 1 and not keys.isdisjoint(LOAD_KEYS)

    def take_records(self, sheet: SheetCells, tables: list[RequestTable], file: str) -> None:
        if any(not aside.text for aside in sheet.grid.marks.asides):
            self.warnings.append(Finding("sheet", say("picture-not-read"), Place(sheet.grid.file), "warning"))
        for table in tables:
            ignored = {column.heading for column in table.columns if sheet.is_ignored(column.heading)}
            table.columns = settle_columns(table.columns, self.assigned, ignored, sheet.grid.file)
            self.warnings += take_records(table, sheet, self.catalog)
            self.count += len(table.records)
            check_count(self.count, Place(file))
            for column in table.columns if table.rows else ():
                if column.key and column.address[1] in sheet.grid.marks.hidden_columns:
                    message = say("column-hidden", heading=column.heading)
                    self.warnings.append(Finding("column", message, Place(sheet.grid.file, table.line), "warning"))

    def skip_sheet(self, sheet: SheetCells, tables: list[RequestTable]) -> Iterator[str]:
        """A sheet with no positions may speak of those on any other."""
        if not tables and sheet.grid.rows:
            self.warnings.append(Finding("sheet", say("sheet-skipped"), Place(sheet.grid.file), "warning"))
        if sheet.is_ignored(sheet.grid.title):
            return
        for line in sheet.lines():
            found = read_statement(line, sheet, self.catalog, {})
            if found.unread or found.values.keys() - {*HEADING_KEYS}:
                text = " ".join(shown(cell) for _, cell in line.cells)
                yield from sheet.unread((line.number, line.cells[0][0]), text)
        yield from outside_cells(sheet)

    def read_sheet(self, sheet: SheetCells, tables: list[RequestTable], general: tuple[str, ...]) -> None:
        scopes = SheetScopes(sheet, tables, self.catalog)
        self.warnings += scopes.warnings
        readers = {
            id(each): RowReader(each, sheet, self.catalog, self.warnings, self.unread_columns) for each in tables
        }
        rows = [readers[id(table)].read(record) for table, record in scopes.records]
        title = sheet.grid.title
        is_told = title and name_bears(title) and not sheet.is_ignored(title)
        general = joined(general, [*([unread_item(title, "название листа")] if is_told else []), *outside_cells(sheet)])
        first = heading = _heading(scopes.whole.values)
        for index, ((table, record), scope, row) in enumerate(zip(scopes.records, scopes.scopes, rows, strict=True)):
            is_new = index == 0 or scope is not scopes.scopes[index - 1]
            stated = {key: value for key, value in _heading(scope.values).items() if is_new and value != first.get(key)}
            own = stated | _heading(row.values)
            # People write the quote and the customer once, on its first row.
            goes_on = all(own[key] == heading.get(key) for key in ("quote", "customer") if key in own)
            heading = (heading if goes_on else first) | own
            row.unread += (*scopes.own.get(index, ()), *general)
            position, cells = readers[id(table)].position(row, scope, record.line)
            is_nameless = "name" not in row.cells and "shaft_mm" not in row.cells
            if index and is_nameless and isinstance(position, InvalidPosition) and not record.addresses:
                self.hold_last(sheet, record)
            self.entries.append(Entry(Heading(**heading), position, record.line, cells))

    def hold_last(self, sheet: SheetCells, record: Record) -> None:
        """A row with no name and no shaft that is no position by itself may go on from the one above."""
        last = self.entries[-1]
        filled = [(index, cell) for index, cell in enumerate(record.cells) if cell is not None]
        if not isinstance(last.position, InvalidPosition) and (last.position.name or last.position.shaft_mm):
            items = sheet.unread((record.line, filled[0][0]), " ".join(shown(cell) for _, cell in filled))
            self.entries[-1] = replace(
                last, position=replace(last.position, unread=joined(last.position.unread, items))
            )


def _heading(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: values[key] for key in HEADING_KEYS if key in values}
