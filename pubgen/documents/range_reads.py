"""A Jinja environment that counts its templates' reads of the whole range.

A product's page that makes none cannot show what the rest of the range holds, whoever wrote its template. A build
keeps such a page while its own data stands, without rendering it.
"""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

import jinja2

from pubgen.documents.views import CatalogView
from pubgen.model.catalog import Catalog

_WITHOUT_PRODUCTS: dict[type, frozenset[str]] = {
    Catalog: frozenset(field.name for field in fields(Catalog)) - {"series"} | {"properties", "usual_materials"},
    CatalogView: frozenset(("catalog", "accent", "base_url", "footnotes", "image_path", "image_data")),
}
"""The two objects that lead to every product, each with its attributes that do not."""


class RangeWatchingEnvironment(jinja2.Environment):
    range_reads = 0

    def getattr(self, obj: Any, attribute: str) -> Any:
        if type(obj) in _WITHOUT_PRODUCTS and attribute not in _WITHOUT_PRODUCTS[type(obj)]:
            self.range_reads += 1
        return jinja2.Environment.getattr(self, obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if type(obj) in _WITHOUT_PRODUCTS:
            self.range_reads += 1
        return jinja2.Environment.getitem(self, obj, argument)

    def watched(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """For a function of the templates, which may read anything of a catalog that it is given."""

        def call(*arguments: Any, **named: Any) -> Any:
            if any(type(each) in _WITHOUT_PRODUCTS for each in (*arguments, *named.values())):
                self.range_reads += 1
            return function(*arguments, **named)

        return call
