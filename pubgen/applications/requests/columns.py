"""The tables in a customer's sheet: where their headers are, and what each column means."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest

from pubgen.applications.headings import Side, key_for_heading, side_of
from pubgen.applications.requests.unread import SIDE_KEYS
from pubgen.applications.values import CHOICE_WORDS
from pubgen.findings.problems import say
from pubgen.formats.cells import DASHES, Grid, Row, cell_text
from pubgen.formats.headers import HeaderRules, find_headers
from pubgen.formats.text import refuse
from pubgen.formats.units import find_unit, split_heading
from pubgen.model.keys import KEYS, NUMBER_KEYS
from pubgen.model.spelling import code_key

_HEADER_ROWS = 3
_GROUP_WORDS = 4
_PADDING = " " + "".join(DASHES)
_NUMBER_START = re.compile(r"(?:\w+ ?= ?|[^\w\s]|[ØøФф])? ?\d[\d\s.,eE+-]*")


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    key: str | None
    unit: str
    side: Side = ""
    """Of a gearbox, where the heading or its group names one."""
    is_doubtful: bool = False
    """It has no key, yet bears on the joint."""


@dataclass
class RequestTable:
    line: int
    columns: list[Column]
    rows: list[Row]


def find_tables(grid: Grid) -> tuple[list[Row], list[RequestTable]]:
    """The rows above the first header, and each table. A later header starts a table with its own units."""
    # One row more than a header takes, to see whether units stand below it.
    headers = list(find_headers(grid.rows, HeaderRules(_has_number, _HEADER_ROWS + 1, _read_header)))
    starts = [*(header.start for header in headers), len(grid.rows)]
    tables = []
    for header, end in zip(headers, starts[1:], strict=True):
        line = grid.rows[header.start].line
        columns = _without_side_repeats(header.reading)
        _refuse_repeats(columns, grid.file, line)
        tables.append(RequestTable(line, columns, grid.rows[header.end : end]))
    return grid.rows[: starts[0]], tables


def _read_header(rows: list[Row], is_above_data: bool) -> tuple[list[Column], int] | None:
    """Its keys tell a request's header, wherever it stands: a blank form has no data below."""
    block = [_texts(row) for row in rows]
    columns, height = _best_reading(block)
    keys = {column.key for column in columns} - {None}
    if len(keys) < 2 or not keys & {*NUMBER_KEYS, "replaces"}:
        return None
    is_title = height > 1 and not any(map(_unit_of, block[0])) and _key_count(_best_reading(block[1:])[0]) >= len(keys)
    return None if is_title and not _names_sides(block[0], columns) else (columns, height)


def _names_sides(top: list[str], columns: list[Column]) -> bool:
    """Whether the row holds a group such as «Электродвигатель», and is no line such as «Привод: электродвигатель»."""
    texts = list(filter(None, top))
    is_choice = len(texts) == 2 and key_for_heading(texts[0]) == "drive" and code_key(texts[1]) in CHOICE_WORDS["drive"]
    if is_choice or any(":" in text for text in texts):
        return False
    # A title starts in the first column, whatever stands below it.
    starts = (index for index, text in enumerate(top) if _group_side(text))
    return any(index or columns[0].key in ("power_kw", "motor_speed_rpm", "speed_rpm") for index in starts)


def _group_side(text: str) -> Side:
    return side_of(text) if len(text.split()) <= _GROUP_WORDS else ""


def _best_reading(block: list[list[str]]) -> tuple[list[Column], int]:
    # A row with units must never pass for data, since the rows below it would be read in other units.
    heights = range(1, min(len(block), _HEADER_ROWS) + 1)
    whole = [height for height in heights if height == len(block) or not any(map(_unit_of, block[height]))]
    readings = [(_columns(block[:height]), height) for height in whole]
    return max(readings, key=lambda reading: _key_count(reading[0]), default=([], 0))


def _has_number(row: Row) -> bool:
    """A position always has one: its load."""
    return any(isinstance(cell, float) or (isinstance(cell, str) and _is_number(cell)) for cell in row.cells)


def _is_number(text: str) -> bool:
    match = _NUMBER_START.match(text)
    return match is not None and (match.end() == len(text) or find_unit(text[match.end() :]) is not None)


def _key_count(columns: list[Column]) -> int:
    return len({column.key for column in columns} - {None})


def _texts(row: Row) -> list[str]:
    return [" ".join(cell_text(cell).replace("-\n", "").split())[:200].strip(_PADDING) for cell in row.cells]


def _unit_of(text: str) -> str:
    return text if find_unit(text) else "" if text in KEYS else split_heading(text)[1]


def _columns(block: list[list[str]]) -> list[Column]:
    """A heading that spans several columns, as «Вал» over «Диаметр» and «Материал», is written in the first."""
    columns, groups = [], [""] * len(block)
    for cells in zip_longest(*block, fillvalue=""):
        texts = []
        for level, text in enumerate(cells):
            if text:
                groups[level:] = [text] + [""] * (len(block) - level - 1)
            if text or any(below and not find_unit(below) for below in cells[level + 1 :]):
                texts.append(groups[level])
        heading = " ".join(dict.fromkeys(filter(None, cells)))
        columns.append(_column(heading, [text for text in dict.fromkeys(texts) if text]))
    return columns


def _column(heading: str, texts: list[str]) -> Column:
    """`texts` run from the widest group down to the column's own heading or unit."""
    names = [split_heading(text)[0] if _unit_of(text) else text for text in texts if not find_unit(text)]
    unit = next(filter(None, map(_unit_of, reversed(texts))), "")
    key = next(filter(None, (key_for_heading(" ".join(names[start:])) for start in range(len(names)))), None)
    if key is None and (key := key_for_heading(heading)):  # the unit is part of the key, as in `Torque_NM`
        unit = ""
    own = side_of(names[-1]) if names else ""
    side = own or next(filter(None, map(_group_side, reversed(names[:-1]))), "")
    if key == "motor_speed_rpm" and own == "output":
        key = "speed_rpm"
    if side == "motor":
        # A plate gives the power at the motor's shaft, so its efficiency is already counted. Its I is the current.
        key = {"speed_rpm": "motor_speed_rpm", "efficiency": None}.get(key or "", key)
        key = None if key == "ratio" and names[-1] == "I" else key
    if key in ("shaft_fit", "keyway") and re.search("ступиц|hub", " ".join(names), re.IGNORECASE):
        key = None
    found = find_unit(unit)
    if key and found and found.measure != KEYS[key].kind and (key, found.measure) != ("efficiency", "percent"):
        # «Нагрузка, кН» is not the duty. But a group's unit is only for the columns that it suits.
        if _unit_of(texts[-1]):
            return Column(heading, None, unit, is_doubtful=key in SIDE_KEYS)
        unit = ""
    return Column(heading, key, unit, side)


def _without_side_repeats(columns: list[Column]) -> list[Column]:
    """A second temperature stops no table, and nor does a bare «Обороты» beside the output's."""
    has_output = any((each.key, each.side) == ("speed_rpm", "output") for each in columns)
    kept: list[Column] = []
    for column in columns:
        is_repeat = column.key in SIDE_KEYS and any(each.key == column.key for each in kept)
        is_other_speed = has_output and column.key == "speed_rpm" and not column.side
        kept.append(replace(column, key=None, is_doubtful=True) if is_repeat or is_other_speed else column)
    return kept


def _refuse_repeats(columns: list[Column], file: str, line: int) -> None:
    seen: dict[str, Column] = {}
    for column in columns:
        if column.key in seen:
            message = say("column-twice", first=seen[column.key].heading, second=column.heading, key=column.key)
            raise refuse("column", message, file, line)
        if column.key:
            seen[column.key] = column
