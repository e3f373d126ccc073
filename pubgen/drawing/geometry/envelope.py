"""The room that a product takes, as plain geometry in mm for CAD files. x runs along the axis, and y is the radius."""

from typing import NamedTuple

from pubgen.drawing.geometry.layout import Nut
from pubgen.drawing.geometry.plane import Points
from pubgen.drawing.geometry.section import Screw, section_of
from pubgen.drawing.geometry.sizes import sizes_of
from pubgen.model.catalog import Part


class Envelope(NamedTuple):
    outline: Points
    """A closed polygon to revolve about the axis. It includes a nut and its washer, but not the screws' heads."""
    screw: Screw | None
    """Its `circle`, `head`, `seat` and `top` place the heads."""
    screws: int
    """0 where the table does not give their number."""
    nut: Nut | None
    length: float
    radius: float


def envelope_of(part: Part) -> Envelope:
    section = section_of(sizes_of(part.series, part.product))
    count = (part.product.screws or 0) if section.screw else 0
    return Envelope(section.envelope, section.screw, count, section.nut, section.length, section.radius)
