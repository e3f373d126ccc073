"""The dimensioned section of a series or of a product."""

from collections.abc import Callable, Sequence

from pubgen.drawing.figure import NOTE_HEIGHT, Figure, Sketch
from pubgen.drawing.figures.assembly import ABOVE, BELOW, draw_assembly, draw_bore
from pubgen.drawing.figures.dimensions import STEP, Dimension, diameter, draw_dimensions
from pubgen.drawing.geometry.section import Length, Section, section_of
from pubgen.drawing.geometry.sizes import Size, sizes_of, specimen
from pubgen.drawing.lettering import Words, number, symbol
from pubgen.drawing.styles import AXIS
from pubgen.model.catalog import Part
from pubgen.model.series import Product, Series
from pubgen.model.spelling import canonical_screw, printed_screw

Wording = Callable[[Size], Sequence[Words]]
AXIS_OVERSHOOT = 2.0


def series_figure(series: Series) -> Figure:
    """The section with letters, in the proportions of the size whose cones show best."""
    sizes = [sizes_of(series, product) for product in series.products] or [specimen(series.profile)]
    clearest = min(sizes, key=lambda size: abs(size.d / size.D - 0.5))
    title = f"{series.kind.noun} серии {series.code}: разрез с обозначениями размеров"
    return _dimensioned(section_of(clearest), title, 80, 70, _letter, _letter)


def product_figure(part: Part) -> Figure:
    """The section to scale, with the product's own numbers."""
    product = part.product
    size = f"{number(product.d)} × {number(product.D)} × {number(part.overall_length)} мм"
    title = f"{part.series.kind.noun} {product.code}, {size}: разрез с размерами"
    section = section_of(sizes_of(part.series, product))
    return _dimensioned(section, title, 92, 88, _length_value, _diameter_value, _screws(product))


def _letter(size: Size) -> Sequence[Words]:
    return (symbol(size.symbol),)


def _length_value(size: Size) -> Sequence[Words]:
    return symbol(size.symbol)._replace(tail=f"\xa0= {number(size.value)}"), Words(number(size.value))


def _diameter_value(size: Size) -> Sequence[Words]:
    return (Words(f"Ø{number(size.value)}"),)


def _screws(product: Product) -> Words | None:
    screw = canonical_screw(product.screw or "")
    if screw is None:
        return None
    name = printed_screw(screw)
    return Words(f"{product.screws} × {name}" if product.screws else name)


def _dimensioned(
    section: Section,
    title: str,
    width: float,
    height: float,
    length_wording: Wording,
    diameter_wording: Wording,
    screws: Words | None = None,
) -> Figure:
    lengths, sizes = section.lengths(), section.sizes
    above, below = lengths[: len(lengths) // 2], lengths[len(lengths) // 2 :]
    beside = 2 * STEP + 6 + max(screws.width() + 5 if screws else 0, STEP + 4)
    rows = max(len(above), 1) + len(below)
    scale = min((height - NOTE_HEIGHT - rows * STEP - 7) / (2 * section.radius), (width - beside - 1) / section.length)
    rim, end = section.radius * scale, section.length * scale

    def along(length: Length, side: int) -> Dimension:
        start, stop = ((x * scale, side * y * scale) for x, y in (length.start, length.end))
        return Dimension(start, stop, length_wording(length.size))

    def across(x: float, radius: float, size: Size) -> Dimension:
        return diameter(x * scale, radius * scale, diameter_wording(size)[0])

    sketch = Sketch()
    draw_bore(sketch, section, scale)
    draw_assembly(sketch, section, scale)
    sketch.centre_line(AXIS, (-AXIS_OVERSHOOT, 0), (end + AXIS_OVERSHOOT, 0))
    draw_dimensions(sketch, "top", -rim, [along(length, ABOVE) for length in above])
    draw_dimensions(sketch, "bottom", rim + 1, [along(length, BELOW) for length in below])
    bore = across(0, section.bore, Size(sizes.d, "d"))
    draw_dimensions(sketch, "left", -1, [bore, across(section.contact[0], section.outer, Size(sizes.D, "D"))])
    if section.collar and sizes.collar_diameter:
        draw_dimensions(sketch, "right", end + 2, [across(section.collar[1], section.radius, sizes.collar_diameter)])
    if screws and (screw := section.screw):
        head = (screw.seat + screw.top) / 2 * scale, -(screw.circle + screw.head / 4) * scale
        sketch.callout(screws, head, (end + 4, -rim - STEP))
    return sketch.centred(title, width, height)
