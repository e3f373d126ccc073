"""The data that the site's scripts and search engines read."""

import html
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from pubgen.documents.typography import number
from pubgen.documents.views import ProductView
from pubgen.documents.wording import MOST_OTHERS
from pubgen.findings.wording import texts
from pubgen.formats.units import factors
from pubgen.model.application import APPLICATION_VERSION
from pubgen.model.catalog import Catalog
from pubgen.model.keys import KEYS, NUMBER_KEYS, ZERO_ALLOWED
from pubgen.model.spelling import MATERIAL_NOISE

# The messages that the selector shares with the sheets, by the start of their ids.
_SELECTOR_TEXTS = re.compile(
    "verdict-|caution-|failed-|even-at|need-|hub-option|review-|no-|all-excluded|way-out|with-(shaft|hub)|not-a-number|not-positive|"
    "not-a-shape|not-a-choice|negative|ambiguous-number|out-of-range|factor-below|torque-and|power-needs|bore-too|"
    "material-needs|product-|unknown-(product|series|key)"
)
_SECTION = re.compile(
    r'<(section|main)\b(?: id="([^"]+)")?[^>]*>\s*<h[12][^>]*>(.*?)</h[12]>(.*?)(?=<section|</main)', re.S
)


class Section(NamedTuple):
    address: str
    title: str
    text: str


def selector_data(catalog: Catalog) -> dict[str, Any]:
    return {
        "version": APPLICATION_VERSION,
        "parts": [
            {
                **part.product.model_dump(include={"code", "d", "D", "Mt", "Ta", "Pa", "Pm"}),
                "series": part.series.code,
                "contact": part.contact_length,
                "overall": part.overall_length,
                "stainless": bool(part.series.stainless),
                "self_centering": "self_centering" in part.properties,
            }
            for part in catalog.parts
        ],
        "series": {series.code: {"name": series.name, "notes": series.notes} for series in catalog.series},
        "method": catalog.method.model_dump(exclude={"version", "origin"}),
        "factors": {key: drive.model_dump(exclude={"name"}) for key, drive in catalog.service_factors.drives.items()},
        "shapes": catalog.k_table.shapes,
        "materials": {key: [each.name, each.yield_mpa] for key, each in catalog.materials_by_key.items()},
        "materialNoise": MATERIAL_NOISE,
        "usual": [[each.name, each.yield_mpa] for each in catalog.usual_materials],
        "labels": {name: key.label for name, key in KEYS.items()},
        "unitFactors": {name: factors(KEYS[name].kind) for name in sorted(NUMBER_KEYS)},
        "zeroAllowed": sorted(ZERO_ALLOWED),
        "mostOthers": MOST_OTHERS,
        "texts": {name: text["ru"] for name, text in texts().items() if _SELECTOR_TEXTS.match(name)},
    }


def product_schema(view: ProductView, address: str | None) -> dict[str, Any]:
    """schema.org Product. It has no offer, since the catalog has no prices."""
    product, series = view.data, view.series.data
    figures = [
        ("Диаметр вала", product.d, "мм"),
        ("Наружный диаметр", product.D, "мм"),
        ("Длина", view.part.overall_length, "мм"),
        ("Крутящий момент", product.Mt, "Н·м"),
        ("Осевая сила", product.Ta, "кН"),
    ]
    schema = {
        "@context": "https://schema.org",
        "@type": "Product",
        "name": f"{series.kind.noun} {product.code}, {number(product.d)} × {number(product.D)} мм",
        "sku": product.code,
        "description": series.description or series.name,
        "material": series.material,
        "url": address,
        "weight": product.mass and {"@type": "QuantitativeValue", "value": product.mass, "unitCode": "KGM"},
        "additionalProperty": [
            {"@type": "PropertyValue", "name": name, "value": value, "unitText": unit} for name, value, unit in figures
        ],
    }
    return {key: value for key, value in schema.items() if value}


def search_sections(pages: Mapping[str, str]) -> list[Section]:
    """Each headed section of these pages as plain text, so that search knows exactly what the pages say."""
    return [
        Section(f"{path}#{anchor}" if tag == "section" else path, _plain(title), _plain(body))
        for path, markup in pages.items()
        for tag, anchor, title, body in _SECTION.findall(markup)
        if (anchor or tag == "main") and path != "index.html"
    ]


def _plain(markup: str) -> str:
    markup = re.sub(r'<(svg|form|noscript|button)\b.*?</\1>|<table class="figures.*?</table>', " ", markup, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?(su[bp]|b|a)\b[^>]*>", "", markup))).split())
