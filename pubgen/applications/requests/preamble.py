"""What a customer writes above the table for all of its rows: «Заказчик: …», «Материал вала: …»."""

from collections.abc import Iterator
from typing import Any

from pubgen.applications.headings import OUTPUT_FLAGS, key_for_heading, side_of, sounds_like_load
from pubgen.applications.positions import Wrong
from pubgen.applications.requests.unread import SIDE_KEYS, cell_note, with_unread
from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError, InputError
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.cells import Cell, Row, cell_text
from pubgen.formats.units import split_heading
from pubgen.model.catalog import Catalog
from pubgen.model.keys import POSITION_KEYS

# Above a table these words start its title, and are no input.
_TITLE_KEYS = ("name", "note", "product")
_TITLE_WORDS = ("заявка", "предложение", "коммерческое предложение")


def read_preamble(
    rows: list[Row], file: str, catalog: Catalog, warnings: list[Finding]
) -> tuple[dict[str, Any], dict[str, str]]:
    """The defaults of the sheet's positions, and how each was written.

    Raises InputError for one that sizing needs and cannot read.
    """
    defaults: dict[str, Any] = {}
    notes = {}
    for row in rows:
        place, is_understood = Place(file, row.line), False
        for label, cell in _pairs(row):
            name, unit = split_heading(label)
            key = key_for_heading(name)
            if key is None or key in _TITLE_KEYS or name.lower() in _TITLE_WORDS:
                continue
            try:
                value, is_understood = read_value(key, cell, catalog, "?", unit), True
                defaults |= {} if value is None else {key: value}
                notes[key] = cell_note(label, cell)
                if value and key in OUTPUT_FLAGS and side_of(name) == "output":
                    defaults[OUTPUT_FLAGS[key]] = True
            except BadValueError as error:
                if key in SIDE_KEYS:
                    defaults = with_unread(defaults, cell_note(label, cell))
                elif key in POSITION_KEYS:
                    (wrong := Wrong()).add(key, cell, error, place, label)
                    raise InputError(*wrong.findings) from None
        text = " ".join(cell_text(cell) for cell in row.cells if cell is not None)
        if not is_understood and sounds_like_load(text):
            warnings.append(Finding("row", say("row-no-position", text=text[:80]), place, "warning"))
    return defaults, notes


def _pairs(row: Row) -> Iterator[tuple[str, Cell]]:
    """Labels with their values, from the same cell after a colon or from the next."""
    cells = iter(cell for cell in row.cells if cell is not None)
    for cell in cells:
        label, _, value = cell_text(cell).partition(":")
        yield label.strip(), value.strip() or next(cells, None)
