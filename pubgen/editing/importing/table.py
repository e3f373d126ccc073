"""The size table in a grid of cells: where its header is, and which rows are products."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pubgen.editing.importing.heading_words import ideas_of, is_unit, name_and_unit, tidy, words_of
from pubgen.editing.importing.recognising import KEYS, Heading, content_of, recognise, usual_content
from pubgen.findings.problems import Place
from pubgen.formats.cells import Cell, Grid, Row, cell_text, is_blank
from pubgen.formats.headers import Header, HeaderRules, find_headers, numbers_the_columns
from pubgen.formats.numbers import DecimalMark
from pubgen.formats.units import find_unit

_HEADER_ROWS = 4
_ROWS_SAMPLED = 20


@dataclass(frozen=True)
class Table:
    file: str
    line: int
    """The last line of the header."""
    headings: Sequence[Heading]
    rows: Sequence[Row]
    skipped: Sequence[Row] = ()
    """Notes and captions among or below the rows, and what looks like a product above the header."""
    decimal_mark: DecimalMark = ""
    loose_units: tuple[str, ...] = ()
    """Units in the header that need converting and belong to no known column."""
    series: str = ""
    """The series that a column of series or the products' codes name."""
    title: str = ""
    """The name of its sheet, or the caption that looks like a series' code."""

    @property
    def name(self) -> str:
        return self.series or self.title

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def cells(self, column: int) -> list[Cell]:
        return [cell_at(row, column) for row in self.rows]


def cell_at(row: Row, column: int) -> Cell:
    return row.cells[column] if column < len(row.cells) else None


def is_data(row: Row) -> bool:
    filled = _filled(row)
    values = sum(content_of(cell) != "text" for cell in filled)
    return len(filled) > 1 and (values >= 3 or 2 * values >= len(filled)) and not numbers_the_columns(filled)


def find_table(grid: Grid, width: int = 0) -> Table | None:
    """The table whose header is best understood; or, if its `width` is given, the first that is nearest to it."""
    headers = list(find_headers(grid.rows, HeaderRules(is_data, 2 * _HEADER_ROWS, _read_header)))

    def merit(header: Header[list[Row]]) -> int:
        sample = grid.rows[header.end : header.end + _ROWS_SAMPLED]
        if width:
            return -abs(width - len(sample[0].cells)) // 3
        keys = (
            recognise(heading, usual_content(cell_at(row, column) for row in sample))
            for column, heading in enumerate(_headings(header.reading, 0))
        )
        return len(set(keys) & set(KEYS))

    if not headers:
        return None
    best = max(headers[:50], key=merit)
    above = best.reading
    # A later header may be read a little better by chance; the first of its kind starts the table.
    first = next(header for header in headers if header is best or (above and _same(header.reading, above)))
    start = first.end
    repeated = [row.cells for row in grid.rows[:start]]
    below = [row for row in grid.rows[start:] if is_data(row) or row.cells not in repeated]
    rows = [row for row in below if not _is_note(row)]
    headings = _headings(above, max(len(row.cells) for row in rows))
    line = first.reading[-1].line if above else rows[0].line
    lookalikes = [row for row in grid.rows[:start] if is_data(row) and abs(len(row.cells) - len(headings)) <= 2]
    return Table(grid.file, line, headings, rows, [*lookalikes, *filter(_is_note, below)])


def _read_header(rows: list[Row], is_above_data: bool) -> tuple[list[Row], int] | None:
    """Whatever stands right above data may be a header: the editor can name the columns that are not understood."""
    if not is_above_data:
        return None
    own = [row for row in rows if not _is_title(row) and not numbers_the_columns(_filled(row))]
    return own[-_HEADER_ROWS:], len(rows)


def _same(first: list[Row], second: list[Row]) -> bool:
    return [row.cells for row in first[-1:]] == [row.cells for row in second[-1:]]


def _filled(row: Row) -> list[Cell]:
    return [cell for cell in row.cells if not is_blank(cell)]


def _is_note(row: Row) -> bool:
    return len(_filled(row)) <= 2 and all(isinstance(cell, str) and content_of(cell) == "text" for cell in _filled(row))


def _is_title(row: Row) -> bool:
    """One cell alone, unless it is a unit or names a group of columns."""
    if len(filled := _filled(row)) > 1:
        return False
    if not filled or row.cells[0] is not None:
        return True
    name, _ = name_and_unit(tidy(cell_text(filled[0])))
    return any(ideas_of(word) is None for word in words_of(name))


def _headings(header: list[Row], width: int) -> list[Heading]:
    width = max([width, *(len(row.cells) for row in header)])
    lines = [[tidy(cell_text(cell_at(row, column))) for column in range(width)] for row in header]
    unit_lines = [line for line in lines if 2 * sum(map(is_unit, line)) > sum(map(bool, line))]
    return [_heading(lines, unit_lines, column) for column in range(width)]


def _heading(lines: list[list[str]], unit_lines: list[list[str]], column: int) -> Heading:
    own: list[str] = []
    names: list[str] = []
    groups: list[str] = []
    unit = group_unit = ""
    for depth, line in enumerate(lines):
        text = line[column]
        if text and text not in own:
            own.append(text)
            is_bare_unit = line in unit_lines and bool(find_unit(text)) and bool(names)
            name, its_unit = ("", text.strip("()[] ")) if is_bare_unit else name_and_unit(text)
            if name and not re.fullmatch(r"\W+", name):
                names.append(name)
                # The unit of a group may not suit this one of its columns.
                unit, group_unit = "", unit or group_unit
            unit = its_unit or unit
        elif not text and not own and any(lower[column] for lower in lines[depth + 1 :]):
            # A merged cell holds its text in its first column only.
            name, its_unit = name_and_unit(_to_the_left(line, column))
            if name and all(ideas_of(word) is not None for word in words_of(name)):
                groups.append(name)
                group_unit = _shared(its_unit) or group_unit
        elif not text and line in unit_lines and not unit and names:
            group_unit = group_unit or _shared(_to_the_left(line, column))
    return Heading(" ".join(own), tuple(names), unit, tuple(groups), group_unit)


def _to_the_left(line: list[str], column: int) -> str:
    return next((text for text in reversed(line[:column]) if text), "")


def _shared(text: str) -> str:
    """Lengths and pressures stand in groups under one unit. A neighbour's kN·m says nothing of a screw's torque."""
    unit = find_unit(text)
    return text if unit and unit.measure in ("length", "stress") else ""
