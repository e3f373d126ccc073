"""One request from its seed. The weights describe plausible requests, and are not tuned to the reader's results."""

from dataclasses import dataclass

from tests.applications.generated import texts, truth, words, workbooks, xml_books
from tests.applications.generated.complications import complicate
from tests.applications.generated.decoration import decorate, lines_above, lines_below
from tests.applications.generated.draw import Draw
from tests.applications.generated.page import Cell, Page, line
from tests.applications.generated.tables import list_table, questionnaire
from tests.applications.generated.values import draw_unit, heading_of, value_cell, with_unit

# Weight, suffixes and writer.
FORMATS = {
    "xlsxwriter": (25, {"xlsx": 97, "xls": 3}, workbooks.by_xlsxwriter),
    "openpyxl": (20, {"xlsx": 97, "xls": 3}, workbooks.by_openpyxl),
    "xls": (12, {"xls": 95, "xlsx": 5}, workbooks.by_xlwt),
    "ods": (5, {"ods": 95, "xlsx": 5}, xml_books.as_ods),
    "xml": (3, {"xls": 70, "xml": 30}, xml_books.as_spreadsheet_ml),
    "docx": (10, {"docx": 95, "doc": 5}, texts.as_docx),
    "html": (5, {"xls": 70, "html": 30}, texts.as_html),
    "csv": (14, {"csv": 85, "txt": 10, "xls": 5}, texts.as_csv),
    "json": (3, {"json": 95, "txt": 5}, None),
    "yaml": (3, {"yaml": 80, "yml": 20}, None),
}
ENCODINGS = {
    "csv": {"cp1251": 45, "utf-8-sig": 25, "utf-8": 15, "utf-16": 8, "cp866": 7},
    "html": {"utf-8": 60, "windows-1251": 40},
}
LAYOUTS = {"list": 55, "stacked header": 15, "second table": 5, "several sheets": 5, "questionnaire": 20}
COMPLICATED_PERCENT = 10
SHARED_KEYS = ("duty", "service_factor", "temperature_c", "shaft_material", "hub_material", "speed_rpm", "axial_kn")


@dataclass
class Case:
    seed: str
    file: str
    data: bytes
    positions: list
    pages: list
    features: list
    harmless: bool
    """Every value stands in a cell of its own, so nothing calls for a hold."""


def make_case(seed):
    draw = Draw(seed)
    draw.format = draw.weighted({name: each[0] for name, each in FORMATS.items()})
    _, suffixes, save = FORMATS[draw.format]
    file = f"request-{seed}.{draw.weighted(suffixes)}"
    draw.encoding = draw.weighted(ENCODINGS.get(draw.format, {"utf-8": 1}))
    draw.decimal = draw.weighted({",": 85, ".": 15})
    draw.grouping = draw.weighted({"": 70, " ": 15, "\u00a0": 15})
    draw.features += [draw.format, *([draw.encoding] if draw.format in ENCODINGS else [])]
    if save is None:
        positions = truth.draw_positions(draw, truth.draw_keys(draw), draw.weighted(truth.COUNTS))
        return Case(seed, file, texts.as_keyed(draw, positions), positions, [], draw.features, True)
    layout = draw.weighted(LAYOUTS)
    draw.features.append(layout)
    harmless = not draw.chance(COMPLICATED_PERCENT)
    pages, positions = _pages(draw, layout, harmless)
    return Case(seed, file, save(draw, pages), positions, pages, draw.features, harmless)


def _pages(draw, layout, harmless):
    keys, is_list = truth.draw_keys(draw), layout != "questionnaire"
    parts = 2 if layout in ("second table", "several sheets") else 1
    count = draw.weighted(truth.COUNTS if is_list else {1: 65, 2: 20, 3: 15})
    positions = truth.draw_positions(draw, keys, max(count, parts))
    shared = []
    if is_list and parts == 1 and draw.chance(15, "values above the table"):
        shared, keys = _shared_lines(draw, keys, positions)
    pages = []
    for part in [positions] if parts == 1 else [positions[: len(positions) // 2], positions[len(positions) // 2 :]]:
        table = list_table(draw, keys, part, layout == "stacked header") if is_list else questionnaire(draw, keys, part)
        decorate(draw, table)
        last = part[-1] is positions[-1]
        if last and not harmless:
            complicate(draw, table)
        above = lines_above(draw, words.TITLES if is_list else words.QUESTIONNAIRE_TITLES, len(table.rows[0])) + shared
        above += [[]] * bool(above and draw.chance(70))
        below = table.footnotes + (lines_below(draw) if last else [])
        pages.append(Page(f"Лист{len(pages) + 1}", above, table.rows, below))
    if parts == 2 and (layout == "second table" or draw.format == "csv"):
        first, second = pages
        first.below.append([])
        if draw.format not in ("docx", "html"):
            pages = [Page(first.name, table=first.rows + second.rows)]
    return pages, positions


def _shared_lines(draw, keys, positions):
    """Lines that give one value to every row, and the keys that are left for the table."""
    able = [key for key in SHARED_KEYS if key in keys and key in positions[0]]
    chosen, rows = draw.sample(able, min(len(able), draw.randint(1, 2))), []
    for key in chosen:
        name, unit = heading_of(draw, key, keys), draw_unit(draw, key)
        form = draw.weighted({"one cell": 4, "two cells": 2, "unit in name": 2, "third cell": 2})
        cell = value_cell(draw, positions[0], key, unit, "cell" if form in ("one cell", "two cells") else None)
        if form == "one cell":
            rows.append(line(f"{name}: {cell.text}"))
        elif form == "third cell":
            rows.append([Cell(name), cell, Cell(unit.text)])
        else:
            rows.append([Cell((with_unit(draw, name, unit) if form == "unit in name" else name) + ":"), cell])
        for each in positions:
            each[key] = positions[0][key]
    return rows, [key for key in keys if key not in chosen]
