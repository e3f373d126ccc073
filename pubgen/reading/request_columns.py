"""The header of a customer's spreadsheet: where it is, and what each column means."""

from dataclasses import dataclass
from itertools import zip_longest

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
    best: tuple[int, list[Column], int] | None = None
    for index, row in enumerate(grid.rows[:_SEARCHED_ROWS]):
        options = [(_columns(_texts(row)), index + 1)]
        if index + 1 < len(grid.rows) and _continues_header(below := _texts(grid.rows[index + 1])):
            options.insert(0, (_two_row_columns(_texts(row), below), index + 2))
        for columns, end in options:
            score = len({column.key for column in columns} - {None})
            only_units = end == index + 2 and all(find_unit(text) for text in below if text)
            score += only_units  # a row of units must never be taken for data
            if score >= 2 and (best is None or score > best[0]) and (end == index + 1 or only_units or _adds(options)):
                best = score, columns, end
    if best is None:
        return None
    _, columns, end = best
    _refuse_repeats(columns, grid.file, grid.rows[end - 1].line)
    return columns, grid.rows[end:]


def _texts(row: Row) -> list[str]:
    return [" ".join(cell_text(cell).replace("-\n", "").split())[:200] for cell in row.cells]


def _continues_header(texts: list[str]) -> bool:
    return not any(text[:1].isdigit() and not find_unit(text) for text in texts)


def _adds(options: list[tuple[list[Column], int]]) -> bool:
    """Whether the second row makes more columns understood than the first alone."""
    both, first = ({column.key for column in columns} - {None} for columns, _ in options)
    return len(both) > len(first)


def _column(heading: str) -> Column:
    name, unit = (heading, "") if heading in KEYS else split_heading(heading)
    key = key_for_heading(name)
    if key is None and unit:  # the unit is part of a key, as in `Torque_NM`
        key, unit = (whole, "") if (whole := key_for_heading(heading)) else (None, unit)
    # «Нагрузка, кН» is not the duty, and «Момент, кН» is no torque.
    if key and unit and (found := find_unit(unit)) and found.measure != KEYS[key].kind:
        key = None
    return Column(heading, key, unit)


def _columns(headings: list[str]) -> list[Column]:
    return [_column(heading) for heading in headings]


def _two_row_columns(upper: list[str], lower: list[str]) -> list[Column]:
    """Units under names, or names under a group that spans several columns: «Вал» over «Диаметр»."""
    columns, group = [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or group
        if not bottom or bottom == top:
            columns.append(_column(top))
        elif find_unit(bottom):
            columns.append(_column(f"{top}, {bottom}"))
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
