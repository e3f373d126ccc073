"""The catalog's products as a workbook, CSV or JSON. `pubgen import` reads each of them back unchanged."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator, Sequence

from pubgen.documents.workbooks import add_table, new_workbook
from pubgen.formats.numbers import with_decimal_comma
from pubgen.model.catalog import Catalog
from pubgen.model.series import RATING_KEYS, Product, Series

_HEADINGS = {
    "series": "Серия",
    "code": "Артикул",
    "d": "Диаметр вала d, мм",
    "D": "Наружный диаметр D, мм",
    "screw": "Зажимной винт",
    "Tv": "Момент затяжки Tv, Н·м",
    "screws": "Число зажимных винтов, шт.",
    "release_screw": "Отжимной винт",
    "release_screws": "Число отжимных винтов, шт.",
    "Mt": "Крутящий момент Mt, Н·м",
    "Ta": "Осевая сила Ta, кН",
    "Pa": "Давление на вал Pa, Н/мм²",
    "Pm": "Давление на ступицу Pm, Н/мм²",
    "mass": "Масса, кг",
}
_NOTES_SHEET = "О сериях"
_LONGEST_SHEET_NAME = 31

ALTERED_BY_EXCEL = re.compile(r"'*(?:[=+\-@\t\r]|(?:0\d+|\d{12,}|\d+[eE]\d+|\d+[.\-]\d[\d.\-]*)$)")
"""Text that Excel would take for a formula, a number or a date. CSV guards it with an apostrophe."""


def catalog_json(catalog: Catalog) -> bytes:
    rows = (
        {key: cell for key in _keys([series]) if (cell := _cell(series, product, key)) is not None}
        for series in catalog.series
        for product in series.products
    )
    lines = ",\n".join("  " + json.dumps(row, ensure_ascii=False) for row in rows)
    return f'{{"products": [\n{lines}\n]}}\n'.encode()


def catalog_csv(catalog: Catalog) -> bytes:
    """One table for all series, with the byte-order mark, semicolons and decimal commas of Russian Excel."""
    keys = _keys(catalog.series)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(map(_heading, keys))
    for series in catalog.series:
        writer.writerows([_csv_text(_cell(series, product, key)) for key in keys] for product in series.products)
    return text.getvalue().encode("utf-8-sig")


def catalog_workbook(catalog: Catalog) -> bytes:
    """A sheet for each series, and a last one with their notes and the meaning of their dimensions."""
    with new_workbook(catalog.edition.title) as (workbook, file):
        for number, series in enumerate(catalog.series, 1):
            name = series.code[:_LONGEST_SHEET_NAME]
            if name.lower() in (
                _NOTES_SHEET.lower(),
                "history",
                *(each.name.lower() for each in workbook.worksheets()),
            ):
                name = f"{name[:24]} ({number})"
            keys = _keys([series])
            rows = [[_cell(series, product, key) for key in keys] for product in series.products]
            add_table(workbook, name, [_heading(key) for key in keys], rows)
        notes = [(series.code, *note) for series in catalog.series for note in _notes(catalog, series)]
        add_table(workbook, _NOTES_SHEET, ["Серия", "Сведение", "Значение"], notes)
    return file.getvalue()


WRITERS: dict[str, Callable[[Catalog], bytes]] = {".xlsx": catalog_workbook, ".csv": catalog_csv, ".json": catalog_json}


def _keys(all_series: Sequence[Series]) -> list[str]:
    dimensions = dict.fromkeys(key for series in all_series for key in series.dimensions)
    filled = {key for series in all_series for key in series.columns}
    return ["series", "code", "d", "D", *dimensions, *(key for key in RATING_KEYS if key in filled)]


def _heading(key: str) -> str:
    return _HEADINGS.get(key, f"{key}, мм")


def _cell(series: Series, product: Product, key: str) -> float | str | None:
    cell = series.code if key == "series" else product.value(key)
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _csv_text(cell: float | str | None) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return f"'{cell}" if ALTERED_BY_EXCEL.match(cell) else cell
    return with_decimal_comma(cell)


def _notes(catalog: Catalog, series: Series) -> Iterator[tuple[str, str]]:
    yield "Название", series.name
    if series.material:
        yield "Материал", series.material
    yield from (("Свойство", each.name) for each in catalog.types.properties if each.key in catalog.properties(series))
    yield from ((f"Размер {symbol}", meaning) for symbol, meaning in series.dimensions.items())
    yield from (("Примечание", note) for note in series.notes)
    yield "Источник", series.origin
