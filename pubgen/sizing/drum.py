"""The sag of a drum's shaft under its load, without the service factor."""

from pubgen.sizing.algebra.expression import Quantity, pi, sqrt
from pubgen.sizing.loads import W, a, span
from pubgen.sizing.symbols import constant, d, di

E = constant("elastic_modulus")
J = Quantity("I", pi * (d**4 - di**4) / 64, "мм⁴", "момент инерции сечения вала", digits=0)
# A beam on two supports, with half the load at `a` from each.
sag = Quantity("y", 500 * W * a * (3 * span**2 - 4 * a**2) / (24 * E * J), "мм", "прогиб гладкого вала", digits=3)
most_sag = Quantity("[y]", span / constant("span_over_sag"), "мм", "допустимый прогиб", digits=3)

# Only the stretch between the hubs can be thickened; the ends keep their own share of the sag.
end_sag = Quantity("y_0", 500 * W * a**3 / (3 * E * J), "мм", "прогиб от изгиба концов вала", digits=4)
_middle = 500 * W * a * (span**2 - 4 * a**2) / (8 * E * (most_sag - end_sag))
middle_J = Quantity("I_с", _middle, "мм⁴", "нужный момент инерции между ступицами", when=most_sag > end_sag, digits=0)
middle_diameter = Quantity(
    "d_с",
    sqrt(sqrt(64 * middle_J / pi + di**4)),
    "мм",
    "диаметр вала между ступицами",
    when=middle_J,
    digits=1,
    rounding="up",
)
