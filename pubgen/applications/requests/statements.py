"""What a line outside the rows states: «Заказчик: …», «Момент | 250 | кгс·м», «Нержавеющее исполнение:»."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pubgen.applications.headings import OUTPUT_FLAGS, key_for_heading, side_of
from pubgen.applications.requests.sheet_cells import Line, SheetCells, shown
from pubgen.applications.requests.unit_lines import stated_unit
from pubgen.applications.requests.wording import content_of, is_nothing, line_bears, name_bears, plain
from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError
from pubgen.formats.cells import BrokenCell, Cell
from pubgen.formats.units import find_unit, split_heading
from pubgen.model.application import ReadCell
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, NUMBER_KEYS

# Outside a table these words start its title, and are no input.
_TITLE_KEYS = (None, "name", "note", "product")
_TITLE_WORDS = ("заявка", "предложение", "коммерческое предложение")
_FOR_ALL = re.compile(
    r"^(?:(?:общие данные|примечани\w)[:.] ?)?(?:\d[.)] )?|\(?\b(?:для|у|на|во) всех(?: позици\w+)?\b\)?:?|\bвсех\b"
    r"|\bвезде\b",
    re.IGNORECASE,
)
_GAP = re.compile(r" ?[:=] ?| [-–—] | (?=[-+Øø⌀]?\d)(?!1/)| (?=\w+$)")
_FLAG_LINES = {
    "stainless": re.compile(
        r"(?:(?:все )?(?:втулки|позиции) (?:[-–—] )?)?(?:(?:в )?нерж\w*\.?(?: исполнени\w| сталь| втулки)?"
        r"|из нержавеющей стали"
        r"|исполнение:? (?:[-–—] )?(?:нержавеющее|нержавеющая сталь|из нержавеющей стали))|stainless(?: steel)?"
    ),
    "self_centering": re.compile(r"(?:(?:все )?втулки )?самоцентрирующ\w+(?: втулки| исполнение)?"),
}
_OWN_UNIT = re.compile(r"[^\d]{0,4}\d[\d\s.,]*(?:[eE][-+]?\d+)?\s*(\S.*)")


@dataclass
class Statement:
    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, ReadCell] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)
    rest: str = ""
    """The text that gave no value."""


class _Piece(NamedTuple):
    column: int
    cell: Cell


def own_unit(cell: Cell) -> str:
    """The unit that a cell has after its number."""
    match = _OWN_UNIT.fullmatch(cell) if isinstance(cell, str) and len(cell) < 80 else None
    return match[1] if match and find_unit(match[1]) else ""


def read_statement(line: Line, sheet: SheetCells, catalog: Catalog, units: dict[str, str]) -> Statement:
    """Each piece of the line gives a value or goes to the rest, which is unread unless it is harmless."""
    found, pieces, rest, at = Statement(), list(_pieces(line)), [], 0
    while at < len(pieces):
        for label, value, unit, count in _readings(pieces[at : at + 3]):
            address = (line.number, value.column)
            if _read(found, label, value.cell, unit, sheet.name(address), catalog, units):
                at += count
                break
        else:
            rest.append(pieces[at])
            at += 1
    texts = [shown(piece.cell) for piece in rest if not isinstance(piece.cell, BrokenCell) or len(rest) > 1]
    is_labelled = len(texts) > 1 and ":" not in texts[0] and len(texts[0]) < 40 and content_of(texts[0]) is not None
    found.rest = f"{texts[0]}: {' '.join(texts[1:])}" if is_labelled else " ".join(texts)
    label, colon, answer = found.rest.partition(":")
    is_unanswered = colon and answer.strip() and is_nothing(answer.strip()) and not re.search(r"\d", label)
    # Beside «Электродвигатель», a speed is not the shaft's.
    is_of_motor = side_of(found.rest) == "motor" and found.values.keys() & OUTPUT_FLAGS.keys()
    if (line_bears(found.rest) and not is_unanswered) or is_of_motor:
        found.unread += sheet.unread((line.number, rest[0].column), found.rest) if not sheet.is_ignored(label) else []
    return found


def _pieces(line: Line) -> Iterator[_Piece]:
    for index, cell in line.cells:
        if not isinstance(cell, str):
            yield _Piece(index, cell)
            continue
        for part in filter(str.strip, re.split(r"[\n;]", cell)):
            yield _Piece(index, part.strip())


def _readings(pieces: list[_Piece]) -> Iterator[tuple[str, _Piece, str, int]]:
    """Each way to see a label, its value and its unit at the start of these, with how many pieces that takes."""
    first, *others = pieces
    if not isinstance(first.cell, str) or len(first.cell) > 300:
        return
    text = " ".join(_FOR_ALL.sub("", first.cell).split())
    written = [shown(each.cell) if find_unit(shown(each.cell)) else "" for each in others] + ["", ""]
    for gap in _GAP.finditer(text):
        label, value = text[: gap.start()], text[gap.end() :]
        key = key_for_heading(split_heading(label)[0])
        # Only a colon makes a free text a value: «Заказчик просит…» names nobody.
        if value and key and (gap[0].strip() or KEYS[key].kind != "text" or key.endswith("_material")):
            value = value if key in HEADING_KEYS else value.rstrip(".:")
            yield label, _Piece(first.column, value), written[0], 2 if written[0] else 1
    for key, pattern in _FLAG_LINES.items():
        if not others and pattern.fullmatch(plain(text).rstrip(":.!")):
            yield KEYS[key].label, _Piece(first.column, "да"), "", 1
    label = text.rstrip(": ")
    if written[0] and len(others) > 1:
        yield label, others[1], written[0], 3
    elif others:
        yield label, others[0], written[1], 3 if written[1] else 2


def _read(
    found: Statement, label: str, cell: Cell, unit: str, name: str, catalog: Catalog, units: dict[str, str]
) -> bool:
    heading, heading_unit = split_heading(label)
    key = key_for_heading(heading) or key_for_heading(label)
    if key is None or key in _TITLE_KEYS or heading.lower() in _TITLE_WORDS or key in found.values:
        return False
    if len({find_unit(each) for each in (unit, heading_unit, own_unit(cell)) if each}) > 1:
        return False
    if (unit and key not in NUMBER_KEYS) or (key in HEADING_KEYS and name_bears(shown(cell))):
        return False
    unit = own_unit(cell) or unit or heading_unit or stated_unit(units, key)
    try:
        value = read_value(key, cell, catalog, "?", unit)
    except BadValueError:
        return False
    if key.endswith("_material") and value and not catalog.material(str(value)):
        return False
    if value is not None:
        found.values[key] = value
        found.cells[key] = ReadCell(key, name, shown(cell), unit if key in NUMBER_KEYS else "", label)
        if key in OUTPUT_FLAGS and side_of(heading) == "output":
            found.values[OUTPUT_FLAGS[key]] = True
    return True
