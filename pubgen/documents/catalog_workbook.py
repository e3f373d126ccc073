"""The catalog's products as a workbook, and the keys, headings and cells that every export shares."""

from collections.abc import Iterator, Sequence

from pubgen.documents.workbooks import add_table, new_workbook
from pubgen.model.catalog import Catalog
from pubgen.model.series import Product, Series, column_of, table_order

_NOTES_SHEET = "О сериях"
_LONGEST_SHEET_NAME = 31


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
            keys = export_keys([series])
            rows = [[export_cell(series, product, key) for key in keys] for product in series.products]
            add_table(workbook, name, [export_heading(key) for key in keys], rows)
        notes = [(series.code, *note) for series in catalog.series for note in _notes(catalog, series)]
        add_table(workbook, _NOTES_SHEET, ["Серия", "Сведение", "Значение"], notes)
    return file.getvalue()


def export_keys(all_series: Sequence[Series]) -> list[str]:
    """The series' code, then each column that any of these series has."""
    dimensions = dict.fromkeys(key for series in all_series for key in series.dimensions)
    filled = {key for series in all_series for key in series.columns}
    return ["series", *(key for key in table_order(dimensions) if key in filled)]


def export_heading(key: str) -> str:
    return "Серия" if key == "series" else column_of(key).export_heading


def export_cell(series: Series, product: Product, key: str) -> float | str | None:
    cell = series.code if key == "series" else product.value(key)
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _notes(catalog: Catalog, series: Series) -> Iterator[tuple[str, str]]:
    yield "Название", series.name
    if series.material:
        yield "Материал", series.material
    yield from (("Свойство", each.name) for each in catalog.types.properties if each.key in catalog.properties(series))
    yield from ((f"Размер {symbol}", meaning) for symbol, meaning in series.dimensions.items())
    yield from (("Примечание", note) for note in series.notes)
    yield "Источник", series.origin
