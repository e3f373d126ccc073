"""A finished figure, and the sketch that becomes one. Lengths are in mm of paper, and y runs down."""

from dataclasses import dataclass, field
from math import dist, hypot
from typing import NamedTuple

from pubgen.drawing.geometry.plane import Box, Point, Points, bounds, hatching
from pubgen.drawing.lettering import Label, Words
from pubgen.drawing.styles import ARROW, GREY, LINE, Style

NOTE_HEIGHT = 4.5
SCHEMATIC = "Внутреннее устройство показано схематично"


class Path(NamedTuple):
    points: Points
    closed: bool = False


class Circle(NamedTuple):
    centre: Point
    radius: float


Shape = Path | Circle


@dataclass(frozen=True)
class Figure:
    title: str
    """In Russian, for those who cannot see the figure."""
    width: float
    height: float
    layers: tuple[tuple[Style, tuple[Shape, ...]], ...] = field(repr=False)
    """In the order of painting."""
    labels: tuple[Label, ...] = field(repr=False)
    corner: Point = (0, 0)
    """The box's top left, in the coordinates of the shapes."""

    @property
    def box(self) -> Box:
        left, top = self.corner
        return Box(left, top, left + self.width, top + self.height)


class Sketch:
    def __init__(self) -> None:
        self.shapes: dict[Style, list[Shape]] = {}
        self.labels: list[Label] = []

    def add(self, style: Style, *shapes: Shape) -> None:
        self.shapes.setdefault(style, []).extend(shapes)

    def line(self, style: Style, *points: Point) -> None:
        self.add(style, Path(points))

    def centre_line(self, style: Style, start: Point, end: Point) -> None:
        """The pattern is stretched so that the line begins and ends with a long dash."""
        length, period, dash = dist(start, end), sum(style.dash), style.dash[0]
        stretch = length / (max(1, round((length - dash) / period)) * period + dash)
        self.line(style._replace(dash=tuple(round(each * stretch, 2) for each in style.dash)), start, end)

    def polygon(self, style: Style, points: Points) -> None:
        if points:
            self.add(style, Path(points, closed=True))

    def hatch(self, style: Style, polygon: Points, pitch: float, slant: int) -> None:
        self.add(style, *map(Path, hatching(polygon, pitch, slant)))

    def arrowhead(
        self, tip: Point, towards: Point, style: Style = ARROW, length: float = 2.1, width: float = 0.7
    ) -> None:
        """`towards` is the direction in which the arrow points."""
        (x, y), norm = tip, hypot(*towards)
        dx, dy = towards[0] / norm, towards[1] / norm
        x0, y0, half = x - dx * length, y - dy * length, width / 2
        self.polygon(style, (tip, (x0 - dy * half, y0 + dx * half), (x0 + dy * half, y0 - dx * half)))

    def callout(self, words: Words, target: Point, knee: Point) -> None:
        """A leader from a dot on the part to a shelf, which runs away from the part."""
        x, y = knee
        shelf = (words.width() + 1) * (1 if x >= target[0] else -1)
        self.add(ARROW, Circle(target, 0.35))
        self.line(LINE, target, knee, (x + shelf, y))
        self.labels.append(Label(words, (x + shelf / 2, y - 1)))

    def figure(self, title: str, width: float, height: float, corner: Point = (0, 0)) -> Figure:
        by_depth = sorted(self.shapes.items(), key=lambda layer: layer[0].depth)
        layers = tuple((style, tuple(shapes)) for style, shapes in by_depth if shapes)
        return Figure(title, width, height, layers, tuple(self.labels), corner)

    def centred(self, title: str, width: float, height: float, *, schematic: bool = True) -> Figure:
        """The sketch in the middle of its box, above the note that a section carries."""
        paths = (shape for shapes in self.shapes.values() for shape in shapes if isinstance(shape, Path))
        points = [point for path in paths for point in path.points]
        drawn = bounds(points + [corner for label in self.labels for corner in label.box.corners])
        x = (drawn.left + drawn.right) / 2
        top = (drawn.top + drawn.bottom - height + NOTE_HEIGHT * schematic) / 2
        if schematic:
            self.labels.append(Label(Words(SCHEMATIC), (x, top + height - 0.9), size=2.4, colour=GREY))
        return self.figure(title, width, height, (x - width / 2, top))
