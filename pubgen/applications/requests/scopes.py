"""Which rows each line of a sheet governs, and whether its values may be used for them or must be shown."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pubgen.applications.headings import OUTPUT_FLAGS, side_of
from pubgen.applications.positions import inherit
from pubgen.applications.requests.sheet_cells import Line, SheetCells, shown
from pubgen.applications.requests.statements import Statement, read_statement
from pubgen.applications.requests.tables import Record, RequestTable
from pubgen.applications.requests.unit_lines import disagrees, read_units, with_units
from pubgen.applications.requests.unread import joined
from pubgen.applications.requests.vocabulary import ORDINARY
from pubgen.applications.requests.wording import is_nothing, is_row_number, plain
from pubgen.findings.problems import Finding, Place, say
from pubgen.model.application import ReadCell
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, NUMBER_KEYS

_ONE_ROW = re.compile(
    r"(?:примечание[.:] )?(?:для |по |в |к )?поз(?:\.|ици[яи])? ?№? ?(\d+)(?:[:.]| [-–—]| (?=[а-я]{3}))(?!.*(?:поз"
    r"|остальн|\bвсе|\bдля \d))"
)


@dataclass(frozen=True)
class Scope:
    """What the lines of a sheet say of some rows."""

    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, ReadCell] = field(default_factory=dict)
    unread: tuple[str, ...] = ()
    binding: dict[str, list[str]] = field(default_factory=dict)
    """Keys that are more than defaults, each with what a row that says otherwise is to show."""

    def holding(self, items: Iterable[str]) -> "Scope":
        return replace(self, unread=joined(self.unread, items))

    def stating(self, found: Statement, items: list[str] | None = None) -> "Scope":
        binding = self.binding | dict.fromkeys(found.values, items or [])
        values = inherit(self.values, found.values)
        return Scope(values, self.cells | found.cells, joined(self.unread, found.unread), binding)


class SheetScopes:
    """Accounts for every line that the tables have left in the sheet."""

    def __init__(self, sheet: SheetCells, tables: list[RequestTable], catalog: Catalog) -> None:
        self.sheet, self.tables, self.catalog = sheet, tables, catalog
        self.records = [(table, record) for table in tables for record in table.records]
        self.whole = Scope()
        self.warnings: list[Finding] = []
        self.own: dict[int, tuple[str, ...]] = {}
        """What is unread of one record alone, by its place in `records`."""
        self.units: dict[str, str] = {}
        self._numbered: dict[str, list[int]] | None = None
        starts = [record.line for _, record in self.records]
        is_form = any(record.addresses for _, record in self.records)
        gaps: dict[int, list[Line]] = {}
        for line in sheet.lines():
            gaps.setdefault(0 if is_form else bisect_left(starts, line.number), []).append(line)
        above, below = (self._without_units(gaps.pop(end, [])) for end in (0, len(starts) or -1))
        first_header = tables[0].line if tables and not is_form else float("inf")
        self._read_above([line for line in above if line.number < first_header])
        self._read_below(below)
        gaps[0] = [line for line in above if line.number > first_header]
        self.scopes = self._read_between(gaps)

    def _without_units(self, lines: list[Line]) -> list[Line]:
        """Gives the columns the units that these lines state, and returns the other lines."""
        others = []
        for line in lines:
            units = read_units(_text(line))
            if units is None:
                others.append(line)
                continue
            # Under the last of several tables, it may speak of that one alone.
            is_unsure = len(self.tables) > 1 and line.number > self.tables[0].line
            if any(disagrees(table.columns, units) for table in self.tables) or is_unsure:
                self.whole = self.whole.holding(self._item(line))
            elif not units.items() <= self.units.items():
                self.units |= units
                for table in self.tables:
                    table.columns = with_units(table.columns, units)
        return others

    def _read_above(self, lines: list[Line]) -> None:
        is_of_motor = False
        for line in lines:
            found = self._statement(line)
            is_second = any(self.whole.values.get(key, value) != value for key, value in _inputs(found).items())
            if is_second or (is_of_motor and found.values.keys() & OUTPUT_FLAGS.keys()):
                found.unread += self._item(line)
            if found.rest and not found.values:
                is_of_motor = side_of(found.rest) == "motor" and len(found.rest.split()) < 4
            self.whole = self.whole.stating(found)

    def _read_below(self, lines: list[Line]) -> None:
        for line in lines:
            found = self._statement(line)
            self._warn(line, found, is_last=True)
            inputs = _inputs(found)
            # A figure under the last row may be that row's alone, and so may anything in one of its columns.
            is_general = len(self.tables) == 1 and not inputs.keys() & NUMBER_KEYS and line.cells[0][0] < 2
            is_new = not inputs.keys() & self.whole.values.keys() and not _text(line).startswith("*")
            if inputs and is_general and is_new and not found.unread:
                self.whole = self.whole.stating(replace(found, values=inputs), self._item(line))
            elif items := self._item(line) if inputs else found.unread:
                if named := self._rows_named(_text(line)):
                    self.own |= {index: joined(self.own.get(index, ()), items) for index in named}
                else:
                    self.whole = self.whole.holding(items)

    def _read_between(self, gaps: dict[int, list[Line]]) -> list[Scope]:
        """The scope of each record. Where a section ends is seldom said, so past the next heading it is only shown."""
        scopes, scope, start = [], self.whole, 0
        open_items: dict[str, list[str]] = {}
        for index, (table, _) in enumerate(self.records):
            lines = [(line, self._statement(line)) for line in gaps.get(index, ())]
            if lines:
                restated = {key for _, found in lines for key in found.values}
                if any(ORDINARY.fullmatch(plain(_text(line))) for line, _ in lines):
                    scope = self.whole
                else:
                    lapsed = (item for key, items in open_items.items() if key not in restated for item in items)
                    scope = self.whole.holding((*scope.unread, *lapsed))
                open_items, above = {}, list[str]()
                for line, found in lines:
                    self._warn(line, found, is_last=False)
                    is_first = index == 0 or (self.records[index - 1][0] is not table and line.number > table.line)
                    inputs, item = _inputs(found), self._item(line)
                    if is_first and self._stands_under_number(line, table):
                        scope = scope.holding(item)
                    elif is_first or self._is_heading(line, found):
                        scope = scope.stating(found, item)
                        open_items |= dict.fromkeys(inputs, item)
                    else:
                        above += item if inputs else found.unread
                        scope = scope.holding(item if inputs else found.unread)
                for earlier in range(start, index) if above else ():
                    self.own[earlier] = joined(self.own.get(earlier, ()), above)
                # A footnote or a remark may speak of any row above that no earlier one has held.
                start = index if above else start
            scopes.append(scope)
        return scopes

    def _explains_figure(self, line: Line) -> bool:
        """A footnote to a column of figures speaks of them, whatever its words."""
        text = plain(_text(line))
        marked = [column.key for table in self.tables for column in table.columns if column.is_marked]
        is_footnote = text[0] in "*¹²³" and not re.search("обязательн|required|цен[аы]|ндс", text)
        return is_footnote and any(key in NUMBER_KEYS for key in marked)

    def _is_heading(self, line: Line, found: Statement) -> bool:
        """Whether it surely speaks of the rows below it alone."""
        text = _text(line)
        if text.startswith("*") or plain(text).startswith("примеч"):
            return False
        if text.endswith(":") or not (_inputs(found) or found.unread):
            return True
        index = line.cells[0][0]
        is_wide = index == 0 or self.sheet.last_merged(line.number, index) > index + 1
        return is_wide and not found.unread and not found.values.keys() & NUMBER_KEYS

    def _stands_under_number(self, line: Line, table: RequestTable) -> bool:
        """Right under the heading of a figure, a text may be a unit that is not known."""
        keys = [
            table.columns[n].key for n, cell in line.cells if 0 < n < len(table.columns) and not is_nothing(shown(cell))
        ]
        return any(key in NUMBER_KEYS for key in keys) and len(_text(line)) < 40 and ":" not in _text(line)

    def _rows_named(self, text: str) -> list[int]:
        """The records that «Поз. 2: …» speaks of."""
        if (match := _ONE_ROW.match(plain(text))) is None:
            return []
        if self._numbered is None:
            self._numbered = {}
            for index, (table, record) in enumerate(self.records):
                self._numbered.setdefault(_row_number(table, record), []).append(index)
        named = self._numbered.get(match[1], [])
        return named if len(named) == 1 else []

    def _statement(self, line: Line) -> Statement:
        found = read_statement(line, self.sheet, self.catalog, self.units)
        # The lines of units that could be applied are gone by now.
        if not found.values and not found.unread and (self._explains_figure(line) or read_units(_text(line))):
            found.unread += self._item(line)
        return found

    def _item(self, line: Line) -> list[str]:
        return self.sheet.unread((line.number, line.cells[0][0]), _text(line))

    def _warn(self, line: Line, found: Statement, is_last: bool) -> None:
        """A row with a name and no figures may be a position that somebody left unfinished."""
        table = self.tables[max(bisect_left(self.tables, line.number, key=lambda each: each.line) - 1, 0)]
        keys = [table.columns[n].key for n, _ in line.cells if n < len(table.columns)]
        if "name" in keys and not found.values and not found.unread and not (is_last and ":" in found.rest):
            message = say("row-no-position", text=_text(line)[:80])
            self.warnings.append(Finding("row", message, Place(self.sheet.grid.file, line.number), "warning"))


def _text(line: Line) -> str:
    return " ".join(shown(cell) for _, cell in line.cells)


def _inputs(found: Statement) -> dict[str, Any]:
    return {key: value for key, value in found.values.items() if key not in HEADING_KEYS}


def _row_number(table: RequestTable, record: Record) -> str:
    cells = zip(table.columns, record.cells, strict=False)
    return next((shown(cell).rstrip(".") for column, cell in cells if is_row_number(column.heading)), "")
