"""The chart of torque against shaft diameter."""

from collections.abc import Sequence
from math import pi

from pubgen.drawing.figure import Circle, Figure, Sketch
from pubgen.drawing.figures.chart_names import NAME_SIZE, Curve, names_in_margin, names_on_curves
from pubgen.drawing.figures.log_axis import EVERY_DIGIT, LogAxis, mark_text
from pubgen.drawing.geometry.plane import Box, Point, polar
from pubgen.drawing.lettering import Label, Words
from pubgen.drawing.styles import ACCENT, CURVE_DEPTH, GREY, GRID, INK, LINE, MINOR_GRID, PATCH, WHITE, Style
from pubgen.model.series import Series

NUMBER_SIZE = 2.8
COLOURS = (ACCENT, INK, GREY)
DASHES: tuple[tuple[float, ...], ...] = ((), (), (), (2.2, 0.9), (0.6, 0.7), (3, 0.8, 0.6, 0.8), (1.2, 1.2))
MOST_MARKERS = 160


def torque_chart(series: Sequence[Series], width: float = 178, height: float = 95) -> Figure:
    shown = [each for each in series if each.products]
    products = [product for each in shown for product in each.products]
    shafts = LogAxis.around([product.d for product in products], margin=1.1)
    torques = LogAxis.around([product.Mt for product in products], margin=1.3)
    left = 7 + max(_number_width(torques.low), _number_width(torques.high))
    plot = Box(left, 2, width - _number_width(shafts.high) / 2 - 0.5, height - 10.5)
    curves = _curves(shown, shafts, torques, plot, width)
    sketch = Sketch()
    if (names := names_on_curves(curves, plot)) is not None:
        sketch.labels += names
        for name in names:
            sketch.polygon(PATCH, name.box.grown(0.4).corners)
    else:
        plot = plot._replace(right=width - 7 - max(curve.name.width(NAME_SIZE) for curve in curves))
        curves = _curves(shown, shafts, torques, plot, width)
        names_in_margin(sketch, curves, plot)
    _draw_axes(sketch, shafts, torques, plot)
    for index, curve in enumerate(curves):
        _draw_curve(sketch, curve, index, marked=len(products) <= MOST_MARKERS or len(curve.points) == 1)
    codes = ", ".join(each.code for each in shown)
    return sketch.figure(f"Передаваемый крутящий момент в зависимости от диаметра вала: {codes}", width, height)


def _number_width(value: float) -> float:
    return Words(mark_text(value)).width(NUMBER_SIZE)


def _place(shafts: LogAxis, torques: LogAxis, plot: Box, d: float, torque: float) -> Point:
    x = plot.left + shafts.share(d) * (plot.right - plot.left)
    return x, plot.bottom - torques.share(torque) * (plot.bottom - plot.top)


def _curves(series: Sequence[Series], shafts: LogAxis, torques: LogAxis, plot: Box, width: float) -> list[Curve]:
    return [
        Curve(
            _shortened(each.code, width / 4),
            sorted(_place(shafts, torques, plot, product.d, product.Mt) for product in each.products),
            COLOURS[index % len(COLOURS)],
        )
        for index, each in enumerate(series)
    ]


def _shortened(code: str, room: float) -> Words:
    names = (code, *(f"{code[:length]}…" for length in range(len(code) - 1, 0, -1)))
    return next((Words(name) for name in names if Words(name).width(NAME_SIZE) <= room), Words(code[0]))


def _draw_axes(sketch: Sketch, shafts: LogAxis, torques: LogAxis, plot: Box) -> None:
    width, height = plot.right - plot.left, plot.bottom - plot.top
    numbered = shafts.numbered(width, lambda mark: _number_width(mark) + 4)
    for d in shafts.marks(EVERY_DIGIT) if width / shafts.decades > 10 else numbered:
        x, _ = _place(shafts, torques, plot, d, torques.low)
        sketch.line(GRID if d in numbered else MINOR_GRID, (x, plot.top), (x, plot.bottom))
        if d in numbered:
            sketch.labels.append(Label(Words(mark_text(d)), (x, plot.bottom + 4), size=NUMBER_SIZE))
    numbered = torques.numbered(height, lambda _: 7)
    for torque in torques.marks(EVERY_DIGIT) if height / torques.decades > 10 else numbered:
        _, y = _place(shafts, torques, plot, shafts.low, torque)
        sketch.line(GRID if torque in numbered else MINOR_GRID, (plot.left, y), (plot.right, y))
        if torque in numbered:
            sketch.labels.append(Label(Words(mark_text(torque)), (plot.left - 1.5, y + 0.9), "end", size=NUMBER_SIZE))
    sketch.polygon(LINE, plot.corners)
    sketch.labels.append(Label(Words("Диаметр вала d, мм"), (plot.left + width / 2, plot.bottom + 9.3)))
    sketch.labels.append(Label(Words("Крутящий момент M", "t", ", Н·м"), (2.8, plot.top + height / 2), upright=True))


def _draw_curve(sketch: Sketch, curve: Curve, index: int, *, marked: bool) -> None:
    """Tone, dash and marker each have their own cycle, so that neighbours differ in greyscale too."""
    dash = DASHES[index % len(DASHES)]
    sketch.line(Style(CURVE_DEPTH, stroke=curve.colour, width=0.45, dash=dash), *curve.points)
    marker = Style(CURVE_DEPTH + 1, WHITE if index % 2 else curve.colour, curve.colour, 0.25)
    for point in curve.points if marked else ():
        if index % 4 < 2:
            sketch.add(marker, Circle(point, 0.55))
        else:
            sketch.polygon(marker, [polar(point, 0.7, pi / 4 + corner * pi / 2) for corner in range(4)])
