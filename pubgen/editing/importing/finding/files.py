"""A file of any kind that `pubgen import` takes, as its product tables."""

from dataclasses import replace
from pathlib import Path

from pubgen.editing.importing.finding.pasted import pasted_rows, pasted_table
from pubgen.editing.importing.finding.series_names import by_series
from pubgen.editing.importing.options import ImportOptions
from pubgen.editing.importing.recognising import KEYS, Heading, recognise
from pubgen.editing.importing.table import Table, find_table, is_data
from pubgen.findings.errors import InputError
from pubgen.findings.problems import say
from pubgen.formats.cells import Grid, Row
from pubgen.formats.delimited import DELIMITED, read_delimited
from pubgen.formats.file_format import KeyedFormat
from pubgen.formats.issued_sheet import SheetFormat
from pubgen.formats.registry import import_format
from pubgen.formats.text import decode_table, read_bytes, refuse, shown
from pubgen.model.record import Located


def find_tables(path: Path, options: ImportOptions) -> list[Table]:
    """One table for each series in the file. Raises InputError if there is none."""
    return by_series(_tables(read_bytes(path), shown(path), options))


def _tables(data: bytes, file: str, options: ImportOptions) -> list[Table]:
    found = import_format(data, file)
    if isinstance(found, SheetFormat):
        raise refuse("file", say("table-is-pdf"), file)
    if isinstance(found, KeyedFormat):
        return [_exported_table(found.read(data, file), file)]
    if found is DELIMITED:
        return _text_tables(decode_table(data, file), file, options)
    return _sheet_tables(found.read(data, file), file, options)


def _text_tables(text: str, file: str, options: ImportOptions) -> list[Table]:
    """Text is read as pasted out of a PDF where that gives more rows than its delimiters do."""
    rows = pasted_rows(text, file)
    if len(rows) > _delimited_rows(text, file):
        named = {*(each.rpartition("=")[0].strip() for each in options.maps), *options.lengths.values()}
        return [pasted_table(text, file, rows, options.columns, named)]
    return _sheet_tables([read_delimited(text, file)], file, replace(options, sheet=None))


def _delimited_rows(text: str, file: str) -> int:
    try:
        return sum(len(row.cells) > 2 and is_data(row) for row in read_delimited(text, file).rows)
    except InputError:
        return 0


def _sheet_tables(grids: list[Grid], file: str, options: ImportOptions) -> list[Table]:
    sheets = {grid.file[len(file) + 2 : -1]: grid for grid in grids}
    if options.sheet and "" not in sheets:
        named = [name for name in sheets if name.casefold() == options.sheet.casefold()]
        if not named:
            raise refuse("table", say("sheet-unknown", name=options.sheet, known=tuple(sheets)), file)
        sheets = {named[0]: sheets[named[0]]}
    tables = {name: table for name, grid in sheets.items() if (table := find_table(grid, len(options.columns)))}
    if not tables:
        raise refuse("table", say("table-not-found"), file, 1)
    sized = [name for name, table in tables.items() if _has_ratings(table)] or list(tables)
    return [replace(tables[name], title=name) for name in sized]


def _has_ratings(table: Table) -> bool:
    return len({recognise(heading, "number") for heading in table.headings} & set(KEYS)) > 2


def _exported_table(data: object, file: str) -> Table:
    products = data.get("products") if isinstance(data, Located) else None
    if not isinstance(products, list) or not products or not all(isinstance(each, Located) for each in products):
        raise refuse("table", say("json-not-products"), file, 1)
    keys = list(dict.fromkeys(key for product in products for key in product))
    for product in products:
        for key, value in product.items():
            if isinstance(value, list | dict):
                raise refuse("value", say("bad-value", key=key, problem=say("not-one-value")), file, product.start.line)
    headings = [Heading(key, (key,), key=key if key in KEYS else None) for key in keys]
    rows = [Row.of(product.start.line, map(product.get, keys)) for product in products]
    return Table(file, rows[0].line, headings, rows, decimal_mark=".")
