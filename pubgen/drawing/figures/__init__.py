"""Every figure that the publications use."""

from pubgen.drawing.figure import Figure
from pubgen.drawing.figures.chart.plot import chart_groups, torque_chart
from pubgen.drawing.figures.cover import cover_figure
from pubgen.drawing.figures.dimensioned import product_figure, series_figure
from pubgen.drawing.figures.drum import drum_figure, general_drum_figure
from pubgen.drawing.figures.joint import hub_figure, joint_figure
from pubgen.drawing.figures.principle import principle_figure
from pubgen.drawing.figures.questionnaire import questionnaire_figure
from pubgen.drawing.figures.type_icon import type_figure

__all__ = [
    "Figure",
    "chart_groups",
    "cover_figure",
    "drum_figure",
    "general_drum_figure",
    "hub_figure",
    "joint_figure",
    "principle_figure",
    "product_figure",
    "questionnaire_figure",
    "series_figure",
    "torque_chart",
    "type_figure",
]
