"""The catalog's tables as formatted cells. One macro draws them all, for print and for the web."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from pubgen.documents.typography import aligned, number, screw, symbol
from pubgen.model.catalog import Catalog
from pubgen.model.series import COLUMNS, Product, Series, column_of
from pubgen.model.tables import Fits
from pubgen.sizing.checks.hub import least_hub_diameter
from pubgen.sizing.rounding import round_up

# How many digits, gaps included, fit across the page in each of the print styles.
_FITS = ((124, "normal"), (155, "dense"))


class TableColumn(NamedTuple):
    key: str
    group: str
    heading: str
    unit: str
    cells: list[str]


@dataclass(frozen=True)
class Table:
    """Each row is a product, and starts with its code."""

    name: str
    products: Sequence[Product]
    columns: list[TableColumn]

    @property
    def groups(self) -> list[tuple[str, int]]:
        return [(name, len(list(run))) for name, run in groupby(column.group for column in self.columns)]

    @property
    def rows(self) -> Iterator[tuple[Product, list[tuple[str, str]]]]:
        """Each product with its cells, as (style, text). A rule parts the groups, and the torque stands out."""
        styles = [
            " ".join(["first"] * (index == 0) + ["key"] * (column.key == "Mt"))
            for _, group in groupby(self.columns, lambda column: column.group)
            for index, column in enumerate(group)
        ]
        for row, product in enumerate(self.products):
            yield product, [(style, column.cells[row]) for style, column in zip(styles, self.columns, strict=True)]

    @cached_property
    def _widths(self) -> list[float]:
        """What each column needs with its gaps, in widths of a digit."""
        codes = TableColumn("code", "", COLUMNS["code"].heading, "", [product.code for product in self.products])
        return [
            max(
                max(map(_width, set(column.cells))) + 2,
                max(_width(Markup(column.heading).striptags()), _width(column.unit)) * 0.9 + 1.5,
            )
            for column in (codes, *self.columns)
        ]

    @property
    def shares(self) -> list[float]:
        """Each column's share of the width. Print sets them, since measuring every cell is slow."""
        return [width / sum(self._widths) for width in self._widths]

    @property
    def fit(self) -> str:
        """The print style that the table's width calls for."""
        return next((style for most, style in _FITS if sum(self._widths) <= most), "landscape")


def _width(text: str) -> float:
    return sum(1.5 if sign in "MWМШЩЖЮФ" else 1.25 if sign.isupper() else 1.1 if sign.isalpha() else 1 for sign in text)


def _column(key: str, products: Sequence[Product]) -> TableColumn:
    column = column_of(key)
    values = [product.value(key) for product in products]
    if column.measure is None:
        cells = [str(value or "—") for value in values]
        if column.content == "screw":
            cells = [screw(cell) for cell in cells]
    else:
        cells = aligned([None if value is None else float(value) for value in values])
    return TableColumn(key, column.group, column.table_heading or symbol(key), column.unit, cells)


def size_table(series: Series) -> Table:
    columns = [_column(key, series.products) for key in series.columns if key != "code"]
    return Table(f"Серия {series.code}: размеры и характеристики", series.products, columns)


def hub_table(series: Series, catalog: Catalog) -> Table:
    """The least hub diameter of each product in each usual material, for an ordinary and a wide hub."""
    columns = [_column("D", series.products)._replace(group="")]
    for name, shape in hub_shapes(catalog):
        for material in catalog.usual_materials:
            strength = material.yield_mpa or 0
            cells = aligned([printed_hub_diameter(product, strength, shape) for product in series.products], 1)
            columns.append(TableColumn("hub", name, material.name, number(strength), cells))
    return Table(f"Серия {series.code}: наименьший диаметр ступицы", series.products, columns)


def hub_shapes(catalog: Catalog) -> list[tuple[str, float]]:
    method = catalog.method
    return [
        (f"Обычная ступица, C = {number(method.hub_shape)}", method.hub_shape),
        (f"Широкая ступица, C = {number(method.wide_hub_shape)}", method.wide_hub_shape),
    ]


def printed_hub_diameter(product: Product, strength: float, shape: float) -> float | None:
    least = least_hub_diameter(product.D, strength, product.Pm, shape)
    return round_up(least, 1) or None


class Seat(NamedTuple):
    """A machined diameter. Its limits are None beyond the table of fits."""

    nominal: float
    fit: str
    smallest: float | None
    largest: float | None


def seats(product: Product, fits: Fits) -> tuple[Seat, Seat]:
    """The shaft, and the hub's bore."""
    below, above = fits.tolerance_mm(product.d), fits.tolerance_mm(product.D)
    return (
        Seat(product.d, fits.shaft, *((product.d - below, product.d) if below else (None, None))),
        Seat(product.D, fits.hub, *((product.D, product.D + above) if above else (None, None))),
    )
