"""How tall a table's rows must be to fill their pages. All heights are in mm, and estimate those of catalog.css."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from pubgen.model.kind_words import Steps

PAGE = 254
"""The text block, less a margin for what the estimates miss."""
_TITLE, _HEADING, _TABLE_HEAD, _GAP = 16, 13, 13, 6
_LEAST_ROW, _PLAIN_ROW, _MOST_ROW = 3.15, 3.9, 7.6
_HUB_NOTE = 12


class SeriesSpacing(NamedTuple):
    size_row: float
    hub_row: float
    hubs_on_own_page: bool


def row_height(room: float, rows: int, least: float = _LEAST_ROW, most: float = _MOST_ROW) -> float:
    return math.floor(min(max(room / max(rows, 1), least), most) * 100) / 100


def notes_height(notes: Iterable[str]) -> float:
    """Paragraphs of small type across the page."""
    return sum(math.ceil(len(text) / 132) * 3.9 + 1.5 for text in notes)


def column_height(paragraphs: Iterable[str]) -> float:
    """Paragraphs or list items in one of two columns."""
    return sum(math.ceil(len(text) / 54) * 4.45 + 1.3 for text in paragraphs)


def series_spacing(opening: float, notes: float, steps: Steps, lines: int, hub_rows: int) -> SeriesSpacing:
    """A short series takes one page. A longer one has its hubs on a second; one without hubs runs on to it."""
    around_sizes = _TITLE + opening + 2 + _TABLE_HEAD + notes
    mounting = 2 * _GAP + max(map(column_height, steps))
    around_hubs = (_HEADING + _TABLE_HEAD + _HUB_NOTE) * bool(hub_rows) + mounting
    on_one_page = PAGE - around_sizes - around_hubs
    if on_one_page >= (lines + hub_rows) * (_PLAIN_ROW if hub_rows else _LEAST_ROW):
        row = row_height(on_one_page, lines + hub_rows)
        return SeriesSpacing(row, row, False)
    if not hub_rows:
        # A break between products leaves up to three lines empty.
        return SeriesSpacing(_flowing(around_sizes + around_hubs, lines + 3), 0, False)
    if PAGE - around_sizes >= lines * _LEAST_ROW:
        return SeriesSpacing(row_height(PAGE - around_sizes, lines), row_height(PAGE - around_hubs, hub_rows), True)
    row = _flowing(around_sizes + around_hubs, lines + hub_rows + 3)
    return SeriesSpacing(row, row, False)


def _flowing(around: float, rows: int) -> float:
    """The height at which rows that run over several pages end near the foot of the last."""
    pages = math.ceil((around - _TABLE_HEAD + rows * _PLAIN_ROW) / (PAGE - _TABLE_HEAD))
    pages = max(pages, 2)
    return row_height(pages * (PAGE - _TABLE_HEAD) + _TABLE_HEAD - around, rows)
