"""What a product's 3D model consists of, in mm: its envelope, and the screws' heads on the front face."""

from math import pi, sin
from typing import NamedTuple

from pubgen.drawing.geometry.envelope import Envelope
from pubgen.drawing.geometry.plane import Points

_MOST_HEADS = 200
_SHARE_OF_PITCH = 0.95


class Heads(NamedTuple):
    number: int
    circle: float
    radius: float
    """To the corners of a hexagon."""
    seat: float
    top: float
    chamfer: float
    is_hexagon: bool


class Body(NamedTuple):
    outline: Points
    """A closed polygon to revolve about the x axis. It includes a nut and its washer."""
    heads: Heads | None


def body_of(envelope: Envelope) -> Body:
    outline, screw = tuple((float(x), float(y)) for x, y in envelope.outline), envelope.screw
    if screw is None:
        return Body(outline, None)
    number = envelope.screws
    if not 0 < number <= _MOST_HEADS:
        # The ring that the heads sweep keeps their room. The outline's second corner starts the front face.
        return Body((*outline[:2], *screw.head_outline, *outline[2:]), None)
    # The heads' diameter is schematic and their number is not, so crowded heads get narrower.
    widest = _SHARE_OF_PITCH * screw.circle * sin(pi / number) if number > 1 else screw.head
    radius = min(screw.head / 2, widest)
    chamfer = screw.head_chamfer * radius / (screw.head / 2)
    return Body(outline, Heads(number, screw.circle, radius, screw.seat, screw.top, chamfer, screw.has_hex_head))
