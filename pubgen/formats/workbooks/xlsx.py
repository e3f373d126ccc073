"""The cells of an .xlsx workbook, Transitional or Strict."""

import datetime
from contextlib import suppress
from xml.etree.ElementTree import Element

from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.cells import BrokenCell, Grid, Merge
from pubgen.formats.text import refuse
from pubgen.formats.workbooks.rich_text import Run, Style
from pubgen.formats.workbooks.sheets import Book, Sheet
from pubgen.formats.workbooks.xlsx_notes import read_notes
from pubgen.formats.workbooks.xlsx_parts import (
    address,
    area,
    cell_styles,
    conditional_formats,
    related,
    runs_of,
    unescaped,
)
from pubgen.formats.workbooks.xml_stream import Archive, is_on

_LISTS = 50


def read_xlsx(archive: Archive, part: str) -> list[Grid]:
    root, links = archive.tree(archive.read(part)), related(archive, part)
    if root.tag != "workbook":
        raise ValueError("not a workbook")
    book = Book(archive.file)
    book.from_1904 = any(is_on(each.get("date1904")) for each in root.iter("workbookPr"))
    by_kind = {"styles": "xl/styles.xml", "sharedStrings": "xl/sharedStrings.xml"} | dict(links.values())
    strings: list[list[Run]] = []
    if by_kind["sharedStrings"] in archive:
        for item in archive.stream(archive.read(by_kind["sharedStrings"]), ("si",)):
            strings.append(runs_of(item))
            if len(strings) > limits.CELLS:
                raise refuse("limit", say("too-many-values", limit=limits.CELLS), archive.file)
        strings.pop()  # the root
    looks = archive.tree(archive.read(by_kind["styles"])) if by_kind["styles"] in archive else Element("styleSheet")
    styles, conditional = cell_styles(looks), conditional_formats(looks)
    is_stale = any(map(_is_stale, root.iter("calcPr")))
    choices: set[str] = set()
    for entry in root.iterfind("sheets/sheet"):
        kind, path = links.get(entry.get("id", ""), ("", ""))
        sheet = book.add_sheet(unescaped(entry.get("name", "")), entry.get("state", "visible") != "visible")
        if kind == "worksheet":
            rest = _SheetReader(sheet, strings, styles, is_stale).read(archive, path)
            read_notes(archive, path, rest, sheet)
            lists = (each for each in rest.iter("dataValidation") if each.get("type") == "list")
            choices.update("".join(each.itertext()).strip() for rule in lists for each in rule.iterfind("formula1"))
            for rule in rest.iter("cfRule"):
                sheet.conditional_format(conditional.get(rule.get("dxfId", ""), ""))
        elif not kind and not sheet.is_hidden:
            raise ValueError("a sheet is missing")
    _drop_choices(book, root, choices)
    return book.grids()


def _drop_choices(book: Book, root: Element, sources: set[str]) -> None:
    names = {each.get("name"): each.text or "" for each in root.iter("definedName")}
    sheets = {sheet.title: sheet for sheet in book.sheets}
    for source in sorted(sources)[:_LISTS]:
        title, _, cells = names.get(source, source).rpartition("!")
        if sheet := sheets.get(title.strip("'")):
            with suppress(ValueError):  # a formula, and not a plain range
                sheet.drop_choices(area(cells))


def _is_stale(settings: Element) -> bool:
    """Whether saved results may be placeholders, or older than the cells that they come from."""
    is_manual = settings.get("calcMode") == "manual" and not is_on(settings.get("calcOnSave", "1"))
    return is_manual or is_on(settings.get("fullCalcOnLoad")) or not is_on(settings.get("calcCompleted", "1"))


class _SheetReader:
    def __init__(self, sheet: Sheet, strings: list[list[Run]], styles: list[Style], is_stale: bool) -> None:
        self.sheet, self.strings, self.styles, self.is_stale = sheet, strings, styles, is_stale
        self.formulas: list[Merge] = []
        """The cells that each formula fills: more than one for an array."""

    def read(self, archive: Archive, path: str) -> Element:
        """Returns the sheet's XML without its cells."""
        line = 0
        for element in archive.stream(archive.read(path), ("row", "mergeCell")):
            if element.tag == "row":
                line = self._row(element, int(element.get("r") or line + 1))
            elif element.tag == "mergeCell":
                self.sheet.merge(*area(element.attrib["ref"]))
        for column in element.iterfind("cols/col"):
            if is_on(column.get("hidden")) or column.get("width") == "0":
                self.sheet.hide_columns(int(column.attrib["min"]) - 1, int(column.attrib["max"]) - 1)
        if self.is_stale or any(map(_is_stale, element.iter("sheetCalcPr"))):
            for top, left, bottom, right in self.formulas:
                for line in range(top, bottom + 1):
                    for index in range(left, right + 1):
                        self.sheet.put(line, index, BrokenCell(say("formula-stale")), Style())
        return element

    def _row(self, row: Element, line: int) -> int:
        index = -1
        for cell in row.iterfind("c"):
            line, index = address(name) if (name := cell.get("r")) else (line, index + 1)
            if len(cell):
                self._cell(cell, line, index)
        if is_on(row.get("hidden")) or row.get("ht") == "0":
            self.sheet.hidden_lines.add(line)
        return line

    def _cell(self, cell: Element, line: int, index: int) -> None:
        number = int(cell.get("s") or 0)
        style = self.styles[number] if 0 <= number < len(self.styles) else Style()
        kind, saved, inline, formula = cell.get("t", "n"), cell.findtext("v"), cell.find("is"), cell.find("f")
        if formula is not None:
            if inline is None and (saved is None or (not saved.strip() and kind != "str")):
                self.sheet.put(line, index, BrokenCell(say("formula-not-calculated")), style)
                return
            filled = area(formula.get("ref", "A1")) if formula.get("t") == "array" else None
            is_range = filled and filled.top <= filled.bottom and filled.left <= filled.right
            self.formulas.append(filled if filled and is_range else Merge(line, index, line, index))
        if inline is not None:
            self.sheet.put_text(line, index, runs_of(inline), style)
        elif not saved or not saved.strip():
            return
        elif kind == "s":
            self.sheet.put_text(line, index, self.strings[abs(int(saved))], style)
        elif kind == "e":
            self.sheet.put(line, index, BrokenCell(say("cell-error", value=saved[:20])), style)
        elif kind == "b":
            self.sheet.put(line, index, is_on(saved.strip().lower()), style)
        elif kind == "d" and saved[4:5] == "-":
            self.sheet.put(line, index, datetime.date.fromisoformat(saved[:10]), style)
        elif kind == "n" and (value := _number(saved)) is not None:
            self.sheet.put(line, index, value, style)
        else:
            self.sheet.put_text(line, index, [(unescaped(saved), None)], style)


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:  # some exporters save text, or a decimal comma, as a number
        return None
