"""Which rows under a header are positions, and which are totals, spare rows, struck rows or lines of text."""

import re
from collections.abc import Sequence

from pubgen.applications.headings import key_for_heading
from pubgen.applications.requests.columns import Column
from pubgen.applications.requests.sheet_cells import SheetCells, shown
from pubgen.applications.requests.tables import Record, RequestTable, is_number
from pubgen.applications.requests.wording import content_of, is_ditto, is_nothing, name_bears, note_bears, plain
from pubgen.applications.values import CHOICE_WORDS, FLAGS
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.cells import BrokenCell, Cell, Row, is_blank
from pubgen.formats.headers import numbers_the_columns
from pubgen.formats.units import split_heading
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, NUMBER_KEYS
from pubgen.model.spelling import code_key
from pubgen.sizing.loads import LOAD_KEYS

_TOTAL = re.compile(
    r"(?:итого?|всего|в т\.? ?ч\.?|в том числе)\b.*|(?:grand |sub-?)?total(?: (?:for|amount|qty|price|sum)\b.*)?:?"
)
_LABELS = (None, "name", "note", *HEADING_KEYS)
_OWN_KEYS = {*LOAD_KEYS, "shaft_mm", "replaces", "product", "hub_bore_mm"}
"""No template fills these in beforehand."""
_ALSO_NAMES = (*_LABELS, "shaft_mm", "drive", "element", "product", "replaces")
"""A position may be called «Вал» or «Привод»."""

Filled = Sequence[tuple[int, Column, Cell]]
_NO_COLUMN = Column("", None, "")


def take_records(table: RequestTable, sheet: SheetCells, catalog: Catalog) -> list[Finding]:
    """Fills `table.records`. Lines of text stay in the sheet, less their row numbers and prices."""
    warnings, columns = [], table.columns
    has_own = any(column.key in _OWN_KEYS for column in columns)
    previous: list[Cell] = []
    for row in table.rows:
        filled = [
            (n, columns[n] if n < len(columns) else _NO_COLUMN, cell)
            for n, cell in enumerate(row.cells)
            if cell is not None
        ]
        place = Place(sheet.grid.file, row.line)
        if sheet.struck and _is_struck(row, filled, sheet):
            text = " ".join(shown(cell) for _, _, cell in filled)[:80]
            warnings.append(Finding("row", say("row-struck", text=text), place, "warning"))
            sheet.comments.pop(row.line, None)
        elif _is_numbering(row, table) or _is_total(filled) or (has_own and _is_spare(filled, columns, catalog)):
            pass
        elif _is_position([each for each in filled if (row.line, each[0]) not in sheet.continued] or filled):
            previous = _completed(row, filled, previous, columns, sheet)
            table.records.append(Record(row.line, previous))
            if row.line in sheet.grid.marks.hidden_lines:
                warnings.append(Finding("row", say("row-hidden"), place, "warning"))
        else:
            sheet.take(
                (row.line, n)
                for n, column, cell in filled
                if (column.is_harmless and is_number(cell) and not name_bears(shown(cell)))
                or (row.line, n) in sheet.continued
            )
            continue
        sheet.take_row(row)
    return warnings


def _is_numbering(row: Row, table: RequestTable) -> bool:
    """Right under its header, a narrow table's «1, 2, 3» is no position either."""
    is_first = row is table.rows[0] and list(map(shown, row.cells)) in (["1", "2"], ["1", "2", "3"])
    return is_first or numbers_the_columns(row.cells)


def _is_struck(row: Row, filled: Filled, sheet: SheetCells) -> bool:
    """All of its inputs are, or its name and its figures. A remark such as «отмена» beside them need not be."""
    standing = [column for n, column, cell in filled if (row.line, n) not in sheet.struck and not is_blank(cell)]
    has_figure = any(column.key in _OWN_KEYS for _, column, _ in filled)
    is_left = any(column.key == "name" or column.key in _OWN_KEYS for column in standing)
    return not standing or (has_figure and not is_left)


def _is_total(filled: Filled) -> bool:
    texts = [(column, cell) for _, column, cell in filled if isinstance(cell, str) and not is_number(cell)]
    if not texts or not _TOTAL.fullmatch(plain(texts[0][1])):
        return False
    # Nobody sums a duty or a material, and a customer may be called Total.
    is_described = any(
        column.key not in _LABELS and column.key not in NUMBER_KEYS and not is_blank(cell) for column, cell in texts[1:]
    )
    is_customer = texts[0][0].key == "customer" and any(column.key == "shaft_mm" for _, column, _ in filled)
    return not is_described and not is_customer and not any(name_bears(cell) for _, cell in texts)


def _is_spare(filled: Filled, columns: list[Column], catalog: Catalog) -> bool:
    """It holds only what a template holds before anyone types."""
    for _, column, cell in filled:
        key = column.key
        if isinstance(cell, BrokenCell):
            is_preset = key not in ("name", "shaft_mm") and any(each.key in ("name", "shaft_mm") for each in columns)
        elif is_nothing(text := shown(cell)):
            is_preset = True
        elif key is None:
            is_preset = column.is_harmless and (is_number(cell) or (len(text) < 6 and not note_bears(text)))
        elif key in _OWN_KEYS or key in _LABELS:
            is_preset = False
        else:
            is_preset = is_number(cell) or _is_listed(key, text) or bool(catalog.material(text))
        if not is_preset:
            return False
    return True


def _is_listed(key: str, text: str) -> bool:
    return code_key(text) in CHOICE_WORDS.get(key, ()) or (KEYS[key].kind == "flag" and text.lower() in FLAGS)


def _is_position(filled: Filled) -> bool:
    inputs = [(column.key or "", cell) for _, column, cell in filled if column.key not in _LABELS]
    first = filled[0][2]
    if isinstance(first, str) and len(filled) <= 4 and _is_label(first, filled[0][1], len(filled)):
        return False
    for key, cell in inputs:
        if isinstance(cell, BrokenCell) or (key in NUMBER_KEYS and is_number(cell)):
            return True
        if len(filled) > 1 and (
            key in ("replaces", "product") or is_ditto(shown(cell)) or _is_listed(key, shown(cell))
        ):
            return True
        if key in ("replaces", "product") and re.fullmatch(r"[\w -]{0,20}\d(?: ?[xх×*] ?\d+)?", shown(cell)):
            return True
    is_named = any(column.key == "name" for _, column, _ in filled)
    has_figure = any(
        not column.is_harmless and column.key is None and is_number(cell) for _, column, cell in filled[1:]
    )
    has_digits = any(key in _OWN_KEYS and shown(cell)[:1].isdigit() for key, cell in inputs)
    return (is_named and (has_figure or sum(key in _OWN_KEYS for key, _ in inputs) > 1)) or (
        has_digits and len(filled) > 1
    )


def _is_label(text: str, column: Column, cells: int) -> bool:
    """Whether the row is one such as «Пиковый момент | 2500 | Н·м» or «Телефон: | 123», whatever its columns."""
    # Names differ by their numbers, and looking each up as a heading is slow.
    if len(text) > 60 or (re.search(r"(?<!\w)\d", text) and not text.endswith(":")):
        return False
    key = key_for_heading(split_heading(text)[0])
    if key not in _ALSO_NAMES or (text.endswith(":") and (key or cells < 4)):
        return True
    is_signed = re.match(
        r"тел\b|телефон|инн\b|исполнитель|составил|главный (?:механик|инженер)|директор|начальник", plain(text)
    )
    return bool(is_signed) or (
        column.key != "name" and cells < 4 and not re.search(r"\d", text) and content_of(text) == "commerce"
    )


def _completed(row: Row, filled: Filled, previous: list[Cell], columns: list[Column], sheet: SheetCells) -> list[Cell]:
    """With the cells that a ditto mark or a sideways merge stands for."""
    cells = list(row.cells)
    for index, column, cell in filled:
        if isinstance(cell, str) and is_ditto(cell) and index < len(previous) and previous[index] is not None:
            cells[index] = previous[index]
        if column.key not in _LABELS:
            for other in range(index + 1, min(sheet.last_merged(row.line, index) + 1, len(columns))):
                if columns[other].key not in _LABELS:
                    cells += [None] * (other + 1 - len(cells))
                    cells[other] = cells[index]
    return cells
