"""The header of a customer's spreadsheet: where it is, and what each column means."""

from dataclasses import dataclass
from itertools import pairwise, zip_longest

from pubgen.model.findings import say
from pubgen.model.vocabulary import KEYS
from pubgen.reading.cells import Grid, Row, cell_text
from pubgen.reading.headings import key_for_heading
from pubgen.reading.text import refuse
from pubgen.reading.units import find_unit, split_heading

_SEARCHED_ROWS = 20


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    key: str | None
    unit: str


def find_header(grid: Grid) -> tuple[list[Column], list[Row]] | None:
    """The columns, and the rows below them. None if no row names two keys."""
    rows = [_texts(row) for row in grid.rows[:_SEARCHED_ROWS]]
    # Each reading with the number of rows that it uses up. Of equally good ones, the first is taken.
    single, double = [], []
    for end, (upper, lower) in enumerate(pairwise([*rows, []]), 1):
        may_go_on = bool(lower) and not any(text[:1].isdigit() and not find_unit(text) for text in lower)
        if may_go_on:
            double.append((_two_row_columns(upper, lower), end + 1))
        # A row of units must never pass for data, since the rows below it would be read in other units.
        if not (may_go_on and any(map(find_unit, lower))):
            single.append(([_column(text) for text in upper], end))
    columns, end = max(single + double, key=lambda reading: _key_count(reading[0]), default=([], 0))
    if _key_count(columns) < 2:
        return None
    _refuse_repeats(columns, grid.file, grid.rows[end - 1].line)
    return columns, grid.rows[end:]


def _key_count(columns: list[Column]) -> int:
    return len({column.key for column in columns} - {None})


def _texts(row: Row) -> list[str]:
    return [" ".join(cell_text(cell).replace("-\n", "").split())[:200] for cell in row.cells]


def _column(heading: str) -> Column:
    name, unit = (heading, "") if heading in KEYS else split_heading(heading)
    key = key_for_heading(name)
    if key is None and unit:  # the unit is part of a key, as in `Torque_NM`
        key, unit = (whole, "") if (whole := key_for_heading(heading)) else (None, unit)
    # «Нагрузка, кН» is not the duty, and «Момент, кН» is no torque.
    if key and unit and (found := find_unit(unit)) and found.measure != KEYS[key].kind:
        key = None
    return Column(heading, key, unit)


def _two_row_columns(upper: list[str], lower: list[str]) -> list[Column]:
    """Units under names, or names under a group that spans several columns: «Вал» over «Диаметр»."""
    columns, group = [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or group
        if not bottom.strip("-–— ") or bottom == top:
            columns.append(_column(top))
        elif find_unit(bottom):
            columns.append(_column(f"{split_heading(top)[0]}, {bottom}"))
        else:
            joined, alone = _column(f"{group} {bottom}"), _column(bottom)
            columns.append(alone if alone.key and not joined.key else joined)
    return columns


def _refuse_repeats(columns: list[Column], file: str, line: int) -> None:
    seen: dict[str, Column] = {}
    for column in columns:
        if column.key in seen:
            message = say("column-twice", first=seen[column.key].heading, second=column.heading, key=column.key)
            raise refuse("column", message, file, line)
        if column.key:
            seen[column.key] = column
