"""What templates are given: the catalog with the figures that follow from it. Templates format, and never calculate."""

import base64
import mimetypes
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import Any, NamedTuple

from markupsafe import Markup

from pubgen.digests import content_digest
from pubgen.documents import tables
from pubgen.documents.explanation import Explanation
from pubgen.documents.typography import readable
from pubgen.drawing import figures
from pubgen.drawing.svg import to_svg
from pubgen.model.catalog import Catalog, Part
from pubgen.model.columns import Block, Column
from pubgen.model.kind_words import Steps
from pubgen.model.materials import Material
from pubgen.model.series import COLUMNS, Product, Series, column_of
from pubgen.sizing.result import Result
from pubgen.validation.example import example_result


class Span(NamedTuple):
    low: float
    high: float


class HubRow(NamedTuple):
    material: Material
    ordinary: float | None
    wide: float | None


@dataclass(frozen=True)
class SeriesView:
    catalog_view: "CatalogView"
    data: Series

    @cached_property
    def properties(self) -> list[str]:
        has = self.catalog_view.catalog.properties(self.data)
        return [each.name for each in self.catalog_view.catalog.types.properties if each.key in has]

    @cached_property
    def sizes(self) -> tables.Table:
        return tables.size_table(self.data)

    @cached_property
    def hubs(self) -> tables.Table:
        return tables.hub_table(self.data, self.catalog_view.catalog)

    @cached_property
    def drawing(self) -> Markup:
        return self.catalog_view.svg(figures.series_figure(self.data))

    @property
    def steps(self) -> Steps:
        return self.data.kind.steps(self.catalog_view.catalog.texts)

    def legends(self, block: Block) -> list[str]:
        """The explanations of the size table's columns that belong to one block."""
        columns = map(column_of, self.data.columns)
        return [column.legend for column in columns if column.legend and column.block == block]

    def span(self, key: str) -> Span:
        values = [value for product in self.data.products if isinstance(value := product.value(key), int | float)]
        return Span(min(values), max(values))


@dataclass(frozen=True)
class ProductView:
    series: SeriesView
    part: Part

    @property
    def data(self) -> Product:
        return self.part.product

    @cached_property
    def drawing(self) -> Markup:
        return self.series.catalog_view.svg(figures.product_figure(self.part))

    @property
    def seats(self) -> tuple[tables.Seat, tables.Seat]:
        return tables.seats(self.data, self.series.catalog_view.catalog.fits)

    @property
    def wide_hub_mm(self) -> float:
        return self.series.catalog_view.catalog.method.wide_hub_width(self.part.contact_length)

    @cached_property
    def hubs(self) -> list[HubRow]:
        catalog = self.series.catalog_view.catalog
        shapes = [shape for _, shape in tables.hub_shapes(catalog)]
        return [
            HubRow(each, *(tables.printed_hub_diameter(self.data, each.yield_mpa or 0, shape) for shape in shapes))
            for each in catalog.usual_materials
        ]

    @property
    def neighbours(self) -> list[Product]:
        """The next smaller and the next larger size of the series."""
        products = self.series.data.products
        index = next(index for index, each in enumerate(products) if each is self.data)
        return [*products[max(index - 1, 0) : index], *products[index + 1 : index + 2]]

    @property
    def alternatives(self) -> list[Product]:
        """The other series' products for the same shaft."""
        same_shaft = self.series.catalog_view.catalog.parts_by_shaft[self.data.d]
        return [each.product for each in same_shaft if each.series is not self.part.series]


class CatalogView:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.accent = readable(catalog.edition.accent)
        self.series = [SeriesView(self, series) for series in catalog.series]
        self.series_by_code = {each.data.code: each for each in self.series}
        self.series_by_type = {each.data.type: each for each in reversed(self.series)}

    @cached_property
    def context(self) -> dict[str, Any]:
        """The names that every template can use."""
        edition = self.catalog.edition
        names = {"view": self, "catalog": self.catalog, "edition": edition, "company": edition.company}
        # The first release called the view `book`, and users' templates may still do so.
        return names | {"accent": self.accent, "book": self}

    @cached_property
    def products(self) -> list[ProductView]:
        """In the order of the index: by code."""
        views = (ProductView(self.series_by_code[part.series.code], part) for part in self.catalog.parts)
        return sorted(views, key=lambda view: view.data.code)

    @property
    def overview_columns(self) -> dict[str, Column]:
        """The columns by which the overview compares the series. Every series has them."""
        return {
            key: column
            for key, column in COLUMNS.items()
            if column.overview_heading and all(key in series.columns for series in self.catalog.series)
        }

    def span(self, key: str) -> Span:
        spans = [series.span(key) for series in self.series]
        return Span(min(span.low for span in spans), max(span.high for span in spans))

    def svg(self, figure: Any) -> Markup:
        return Markup(to_svg(figure, self.accent))

    def principle(self) -> Markup:
        return self.svg(figures.principle_figure())

    def hub(self) -> Markup:
        return self.svg(figures.hub_figure())

    def drum(self) -> Markup:
        return self.svg(figures.general_drum_figure())

    def chart(self, **size: float) -> Markup:
        return self.svg(figures.torque_chart(self.catalog.series, **size))

    def cover(self) -> Markup:
        first = [part for part in self.catalog.parts if part.series is self.catalog.series[0]]
        return self.svg(figures.cover_figure(first[len(first) // 2]))

    def k_materials(self, strength: float) -> list[str]:
        """The supplier's materials that head this column of the K table."""
        return [name for group in self.catalog.materials.groups if group.yield_mpa == strength for name in group.names]

    @cached_property
    def corrected_cells(self) -> set[tuple[float, float, float]]:
        """The cells of the K table that the errata mend, as (pressure, yield strength, shape factor)."""
        cells = (correction.cell for correction in self.catalog.errata.corrections)
        return {(cell.PN, cell.yield_mpa, cell.C) for cell in cells if cell}

    def image_path(self, name: str) -> str:
        """Where one of the source's pictures is published. A user's file name never becomes an address."""
        return f"images/{content_digest(self.catalog.images[name])[:10]}{PurePath(name).suffix.lower()}"

    def image_data(self, name: str) -> str:
        """The picture as an address that holds it, for a page that travels alone."""
        return f"data:{mimetypes.guess_type(name)[0]};base64,{base64.b64encode(self.catalog.images[name]).decode()}"

    @cached_property
    def images(self) -> dict[str, bytes]:
        return {self.image_path(name): content for name, content in self.catalog.images.items()}

    def explain(self, result: Result) -> Explanation:
        return Explanation(result, self.catalog, self.accent)

    @cached_property
    def example(self) -> Explanation | None:
        """The selection guide's example, sized by the code that sizes quotes."""
        result = example_result(self.catalog)
        return self.explain(result) if isinstance(result, Result) and result.selected else None
