"""An import, worked out and checked in full before anything is written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pubgen.editing.importing import series_facts
from pubgen.editing.importing.columns import Column, named_columns
from pubgen.editing.importing.merging import Merge, merge
from pubgen.editing.importing.options import ImportOptions
from pubgen.editing.importing.recognising import MEASURES
from pubgen.editing.importing.rows import TableProduct, read_products
from pubgen.editing.importing.table import Table
from pubgen.editing.importing.table_file import read_table
from pubgen.editing.importing.writing.series_file import SeriesFile, find_series
from pubgen.editing.importing.writing.series_text import as_typed, in_order, new_text, updated_text
from pubgen.editing.importing.writing.yaml_edit import yaml_value
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.formats.cells import is_blank
from pubgen.formats.text import refuse, shown
from pubgen.formats.units import find_unit
from pubgen.loading.source import read_source
from pubgen.model.codes import product_code
from pubgen.model.kinds import kind_of
from pubgen.model.measures import UNITS
from pubgen.model.spelling import code_key
from pubgen.validation import check_source


@dataclass(frozen=True)
class Import:
    path: Path
    content: bytes | None
    """The new series file; None if the table changes nothing."""
    account: list[Message]
    """How each column was read, and each change."""
    findings: list[Finding]
    """Warnings about the table, then the checks' findings on the source as it would be, less other series' warnings."""


def plan_import(table_path: Path, folder: Path, options: ImportOptions) -> Import:
    """Raises InputError for a table that cannot be read."""
    types = read_source(folder)[0].types
    file = find_series(folder, options.series, types)
    options = replace(options, series=file.code)
    facts = series_facts.given_facts(options, file, types, table_path)

    table, columns = named_columns(read_table(table_path, options), options, file.dimensions)
    required = kind_of(str({**file.data, **facts}.get("type"))).required
    _refuse_too_few(table, columns, file, required)
    roles = series_facts.lengths(options, file, table, columns)
    dimensions = series_facts.dimensions(options, file, columns, roles)
    symbols = list(dict.fromkeys([*file.dimensions, *dimensions]))
    products, warnings = read_products(table, columns, options.decimal_mark)

    scheme = f"{file.code}{{d:0{types.code_scheme.digits if types else 3}}}"
    if not file.products and not file.data.get("code_pattern") and all(_follows(each, scheme) for each in products):
        facts.setdefault("code_pattern", scheme)
    pattern = str({**file.data, **facts}.get("code_pattern") or "")
    merged = merge(file.products, products, (*required, *symbols), pattern)
    removed = merged.missing if options.remove_missing else []
    facts = {key: value for key, value in (facts | roles).items() if as_typed(value) != file.data.get(key)}
    dimensions = {symbol: text for symbol, text in dimensions.items() if text != file.dimensions.get(symbol)}

    content = None
    if file.is_new:
        content = new_text(facts, dimensions, merged).encode()
    elif facts or dimensions or merged.added or merged.changed or removed:
        content = file.encoded(updated_text(file, facts, dimensions, merged, removed))
    _, findings = check_source(folder, {file.path: content} if content else None)
    findings = [each for each in findings if each.severity == "error" or not _is_of_other_series(each, file.path)]
    account = [*_reading(table, columns), *_changes(file, facts, dimensions, merged, removed, symbols)]
    return Import(file.path, content, account, [*_left_out(table, columns), *warnings, *findings])


def _refuse_too_few(table: Table, columns: list[Column], file: SeriesFile, required: tuple[str, ...]) -> None:
    """A table may update a few columns of known products, but a new series needs all the ratings."""
    keys = {key for column in columns for key in column.keys}
    if (file.products and keys & {"code", "d"}) or not (absent := tuple(key for key in required if key not in keys)):
        return
    unread = tuple(column.title for column in columns if column.key is None and column.heading.label)
    if not any(column.heading.label for column in columns):
        raise refuse("header", say("header-not-found", count=len(table.headings)), table.file, table.line)
    raise refuse("header", say("columns-missing", keys=absent, unread=unread or "—"), table.file, table.line)


def _is_of_other_series(finding: Finding, path: Path) -> bool:
    return finding.place.file != shown(path) and Path(finding.place.file).parent.name == "series"


def _follows(product: TableProduct, pattern: str) -> bool:
    code, d = product.values.get("code"), product.values.get("d")
    return not code or (isinstance(d, float) and code_key(str(code)) == code_key(product_code(pattern, d, d) or ""))


def _reading(table: Table, columns: list[Column]) -> Iterator[Message]:
    yield say("import-table", file=table.file, rows=len(table.rows))
    for column in columns:
        unit, measure = find_unit(column.unit), MEASURES.get(column.key or "", "length")
        if unit and unit.factor != 1 and unit.measure == measure:
            yield say("import-converted", column=column.title, keys=column.keys, unit=column.unit, ours=UNITS[measure])
        elif column.key:
            yield say("import-column", column=column.title, keys=column.keys)


def _left_out(table: Table, columns: list[Column]) -> Iterator[Finding]:
    for column in columns:
        if column.key is None:
            cells = [cell for cell in table.cells(column.index) if not is_blank(cell)]
            if not cells:
                message = say("left-out-empty", column=column.title)
            elif set(cells) <= set("xXхХ×*"):
                message = say("left-out-sign", column=column.title)
            else:
                message = say("left-out", column=column.title, number=column.index + 1)
            yield Finding("left-out", message, Place(table.file, table.line), "warning")


def _changes(
    file: SeriesFile,
    facts: Mapping[str, Any],
    dimensions: Mapping[str, str],
    merged: Merge,
    removed: list[int],
    symbols: list[str],
) -> Iterator[Message]:
    def change(where: str, key: str, old: object, new: object) -> Message:
        before = "—" if old is None else old if isinstance(old, str) else yaml_value(old)
        return say("import-cell", where=where, key=key, old=before, new="—" if new is None else yaml_value(new))

    where = {"code": file.code, "file": shown(file.path)}
    yield say("import-new-series", **where) if file.is_new else say("import-series", **where)
    yield from (change(file.code, key, file.data.get(key), value) for key, value in facts.items())
    yield from (change(file.code, symbol, file.dimensions.get(symbol), text) for symbol, text in dimensions.items())
    codes = [str(product.get("code")) for product in file.products]
    for index, cells in sorted(merged.changed.items()):
        yield from (change(codes[index], key, file.products[index].get(key), value) for key, value in cells.items())
    yield from (say("import-added", row=yaml_value(in_order(product, symbols))) for product in merged.added)
    yield from (say("import-removed", code=codes[index]) for index in removed)
    if merged.missing and not removed:
        yield say("import-kept", codes=tuple(codes[index] for index in merged.missing))
    counts = {"added": len(merged.added), "changed": len(merged.changed), "removed": len(removed)}
    yield say("import-counts", unchanged=merged.unchanged, **counts)
