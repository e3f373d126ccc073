"""What a product's table row says about its shape."""

from dataclasses import dataclass
from typing import NamedTuple

from pubgen.model.kinds import Profile
from pubgen.model.series import Product, Series
from pubgen.model.spelling import canonical_screw


class Size(NamedTuple):
    value: float
    symbol: str = ""
    """Empty where the table does not give the size."""


@dataclass(frozen=True)
class Sizes:
    profile: Profile
    d: float
    D: float
    contact: Size
    body: Size
    overall: Size
    collar_diameter: Size | None = None
    collar_reach: Size | None = None
    thread: float | None = None
    screw_length: float | None = None


def specimen(profile: Profile) -> Sizes:
    """Made-up sizes for the explanatory figures, in proportions that read well."""
    return Sizes(profile, 40, 80, Size(42), Size(50), Size(58), thread=8)


def sizes_of(series: Series, product: Product) -> Sizes:
    given = {key: Size(product.dimensions[key], key) for key in series.dimensions if key in product.dimensions}
    thread, screw_length = _screw(product.screw)
    contact = Size(series.contact(product), series.contact_length)
    overall = Size(series.overall(product), series.overall_length)
    # A socket head is as high as its thread is wide.
    head = thread or abs(product.D - product.d) / 3
    body = given.get(series.body_length or "") or Size(max(contact.value, overall.value - head))
    if body.value == contact.value and not body.symbol:
        body = contact
    diameter = reach = None
    if series.profile == "collar":
        spare = [size for size in given.values() if size not in (contact, body, overall)]
        diameter = next((size for size in spare if size.symbol[0] in "Dd" and size.value > product.D), None)
        lengths = (size for size in spare if size.symbol[0] not in "Dd")
        reach = next((size for size in lengths if contact.value < size.value < body.value), None)
    return Sizes(series.profile, product.d, product.D, contact, body, overall, diameter, reach, thread, screw_length)


def _screw(text: str | None) -> tuple[float | None, float | None]:
    thread, _, length = (canonical_screw(text or "") or "M").removeprefix("M").partition("x")
    return float(thread or 0) or None, float(length or 0) or None
