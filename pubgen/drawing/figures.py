"""Every figure that the publications use."""

from pubgen.drawing.chart import torque_chart
from pubgen.drawing.cover import cover_figure
from pubgen.drawing.dimensioned import product_figure, series_figure
from pubgen.drawing.figure import Figure
from pubgen.drawing.joint import hub_figure, joint_figure
from pubgen.drawing.principle import principle_figure

__all__ = [
    "Figure",
    "cover_figure",
    "hub_figure",
    "joint_figure",
    "principle_figure",
    "product_figure",
    "series_figure",
    "torque_chart",
]
