"""The upper half of an assembly's section, in mm: x runs from the rear face to the screws' heads, y is the radius."""

from dataclasses import dataclass
from typing import NamedTuple

from pubgen.drawing.geometry.plane import Point, Points, Y, clamp, clipped
from pubgen.drawing.geometry.profiles import Ring, Span, layout_of
from pubgen.drawing.geometry.sizes import Size, Sizes


class Screw(NamedTuple):
    circle: float
    """The radius on which the screws stand."""
    thread: float
    head: float
    """Diameter of the head."""
    tip: float
    seat: float
    top: float

    @property
    def head_outline(self) -> Points:
        low, high = self.circle - self.head / 2, self.circle + self.head / 2
        chamfer = min(0.08 * self.head, 0.3 * (self.top - self.seat))
        edge = self.top - chamfer
        crown = (edge, low), (self.top, low + chamfer), (self.top, high - chamfer), (edge, high)
        return (self.seat, low), *crown, (self.seat, high)

    @property
    def chamfer(self) -> float:
        return min(0.12 * self.thread, (self.seat - self.tip) / 2)

    @property
    def shank_outline(self) -> Points:
        low, high, edge = self.circle - self.thread / 2, self.circle + self.thread / 2, self.tip + self.chamfer
        point = (edge, low), (self.tip, low + self.chamfer), (self.tip, high - self.chamfer), (edge, high)
        return (self.seat, low), *point, (self.seat, high)


class Length(NamedTuple):
    """A size along the axis, between two corners of the outline."""

    size: Size
    start: Point
    end: Point


@dataclass(frozen=True)
class Section:
    sizes: Sizes
    bore: float
    """This and `outer` are radii."""
    outer: float
    rings: tuple[Ring, ...]
    screw: Screw | None
    contact: Span
    collar: Span | None
    body: float

    @property
    def length(self) -> float:
        return self.screw.top if self.screw else self.body

    @property
    def radius(self) -> float:
        """The largest radius."""
        return self.sizes.collar_diameter.value / 2 if self.collar and self.sizes.collar_diameter else self.outer

    @property
    def is_plain(self) -> bool:
        return len(self.rings) == 1

    @property
    def envelope(self) -> Points:
        """The room that the rings take, from published sizes alone."""
        start, end = self.collar or (0, 0)
        collar = ((end, self.outer), (end, self.radius), (start, self.radius), (start, self.outer))
        front = (0, self.bore), (self.body, self.bore), (self.body, self.outer)
        return *front, *(collar if self.collar else ()), (0, self.outer)

    def lengths(self) -> list[Length]:
        """The published lengths that the outline shows, shortest first."""
        sizes = self.sizes
        spans = (
            (sizes.contact, self.contact),
            (sizes.collar_reach, (0, self.collar[1] if self.collar else 0)),
            (sizes.body, (0, self.body)),
            (sizes.overall, (0, self.length)),
        )
        by_symbol = {
            size.symbol: Length(size, self._corner(start), self._corner(end))
            for size, (start, end) in spans
            if size and size.symbol and abs(end - start - size.value) < 1e-6
        }
        return list(by_symbol.values())

    def _corner(self, x: float) -> Point:
        outlines = [ring.outline for ring in self.rings] + ([self.screw.head_outline] if self.screw else [])
        return x, max((y for outline in outlines for at, y in outline if abs(at - x) < 1e-6), default=self.outer)


def cut_by_screw(ring: Ring, screw: Screw | None) -> list[Points]:
    """The pieces of a ring that remain around the screw's hole."""
    if screw is None:
        return [ring.outline]
    pieces = (clipped(ring.outline, Y, screw.circle + side * screw.thread / 2, side) for side in (1, -1))
    return [piece for piece in pieces if piece]


def section_of(sizes: Sizes) -> Section:
    outer = sizes.D / 2
    bore = sizes.d / 2 if sizes.d < sizes.D else 0.9 * outer
    wall, overall = outer - bore, sizes.overall.value
    body = min(sizes.body.value, overall)
    layout = layout_of(sizes, body, bore, outer)
    screw = None
    if overall > body:
        thread = min(sizes.thread or overall - body, 0.48 * wall)
        tip = clamp(body - (sizes.screw_length or body), 0.04 * body, layout.shortest_reach)
        head = min(1.65 * thread, 0.78 * wall)
        screw = Screw(bore + layout.screw_height * wall, thread, head, tip, body, overall)
    return Section(sizes, bore, outer, layout.rings, screw, layout.contact, layout.collar, body)
