"""The rings of each profile. Makers do not publish them, so every proportion here is schematic."""

from typing import NamedTuple

from pubgen.drawing.geometry.plane import Point, Points
from pubgen.drawing.geometry.sizes import Sizes

Span = tuple[float, float]


class Ring(NamedTuple):
    outline: Points
    on_shaft: bool


class Layout(NamedTuple):
    rings: tuple[Ring, ...]
    contact: Span
    screw_height: float
    """As a share of the wall."""
    shortest_reach: float
    """A screw's tip lies at or behind this x, or it would miss its thread."""
    collar: Span | None = None


class Wall(NamedTuple):
    bore: float
    outer: float

    def ring(self, *corners: Point, on_shaft: bool = False) -> Ring:
        """A corner's height is a share of the wall: 0 at the shaft, 1 at the hub."""
        return Ring([(x, self.bore + share * (self.outer - self.bore)) for x, share in corners], on_shaft)


def layout_of(sizes: Sizes, body: float, bore: float, outer: float) -> Layout:
    wall, contact = Wall(bore, outer), min(sizes.contact.value, body)
    if sizes.profile == "plain":
        return Layout((wall.ring((0, 0), (body, 0), (body, 1), (0, 1)),), (0, body), 0.5, body)
    if sizes.profile == "double-cone":
        return _double_cone(wall, contact, body)
    if sizes.profile == "collar" and contact < body:
        return _collar(wall, contact, body, sizes)
    return _single_cone(wall, contact, body)


def _collar(wall: Wall, contact: float, body: float, sizes: Sizes) -> Layout:
    """The screws pass through the inner ring's flange and pull the outer ring up its cone."""
    reach = sizes.collar_reach.value if sizes.collar_reach else body
    if reach >= body:
        reach = contact + 0.4 * (body - contact)
    flange, toe, heel = reach + 0.22 * (body - reach), 0.08, 0.27
    face = (body, 0), (body, 1), (flange, 1), (flange, heel)
    inner = wall.ring((0, 0), *face, (reach, heel), (0, toe), on_shaft=True)
    if sizes.collar_diameter is None:
        outer = wall.ring((0, toe), (reach, heel), (reach, 0.95), (contact, 0.95), (contact, 1), (0, 1))
        return Layout((outer, inner), (0, contact), 0.55, 0.6 * reach)
    rim = (sizes.collar_diameter.value / 2 - wall.bore) / (wall.outer - wall.bore)
    outer = wall.ring((0, toe), (reach, heel), (reach, rim), (contact, rim), (contact, 1), (0, 1))
    return Layout((outer, inner), (0, contact), 0.55, 0.6 * reach, (contact, reach))


def _double_cone(wall: Wall, contact: float, body: float) -> Layout:
    """The screws draw two cones on the shaft into an outer ring, which has a web between them."""
    middle, edge, toe, heel = body / 2, (body - contact) / 2, 0.73, 0.92
    nose, web = middle - 0.11 * contact, middle - 0.05 * contact
    cone = (0, 0), (nose, 0), (nose, toe), (edge, heel), (0, heel)
    half = (edge, 1), (edge, heel), (nose, toe), (web, toe), (web, 0.07)
    rings = (
        wall.ring(*half, *((body - x, share) for x, share in reversed(half))),
        wall.ring(*cone, on_shaft=True),
        wall.ring(*((body - x, share) for x, share in cone), on_shaft=True),
    )
    return Layout(rings, (edge, body - edge), 0.44, 0.5 * nose)


def _single_cone(wall: Wall, contact: float, body: float) -> Layout:
    """The screws pass through the outer ring's flange and pull a cone into it."""
    nose, flange, toe, heel = 0.68 * contact, 0.76 * contact, 0.73, 0.92
    front = ((body, 0.95), (contact, 0.95), (contact, 1)) if contact < body else ((body, 1),)
    outer = wall.ring((0, heel), (nose, toe), (flange, toe), (flange, 0.04), (body, 0.04), *front, (0, 1))
    inner = wall.ring((0, 0), (nose, 0), (nose, toe), (0, heel), on_shaft=True)
    return Layout((outer, inner), (0, contact), 0.45, 0.5 * nose)
