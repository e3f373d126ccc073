"""The checks of the shaft."""

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import ALWAYS, Expr, Quantity, choose, down, larger, pi, sqrt, up
from pubgen.sizing.checks.declaration import Change, Check, excess
from pubgen.sizing.loads import Td, pa
from pubgen.sizing.strengths import even_at_strongest, shaft_yield, sigma_s, strongest
from pubgen.sizing.symbols import constant, d, di

tau = Quantity("τ", choose(di, 16000 * Td * d / (pi * (d**4 - di**4)), 16000 * Td / (pi * d**3)), "Н/мм²")
# Von Mises, static.
sigma = Quantity("σ", sqrt(pa**2 + 3 * tau**2), "Н/мм²")

_hoop = constant("bore_constant") * pa
widest_bore = Quantity("", d * sqrt((sigma_s - _hoop) / sigma_s), "мм", when=sigma_s > _hoop, digits=1, rounding="down")
least_yield = up(larger(sigma, di & _hoop / (1 - (di / d) ** 2)))


def _stronger(when: Expr = ALWAYS) -> Change:
    return Change("shaft_yield_mpa", least_yield, say("with-shaft-yield", value=least_yield), when)


_even = even_at_strongest(shaft_yield)

CHECKS = (
    Check(
        "shaft_strength",
        say("check-shaft-strength"),
        needed=sigma,
        available=sigma_s,
        unit="Н/мм²",
        certain=shaft_yield,
        failure=say("failed-shaft-strength", needed=up(sigma, 1), available=sigma_s, excess=excess(sigma, sigma_s)),
        requirement=say("need-shaft-yield", strength=least_yield),
        remedies=((_stronger(least_yield <= strongest),),),
        conditions=(_stronger(),),
    ),
    Check(
        "shaft_bore",
        say("check-shaft-bore"),
        when=di,
        needed=di,
        available=widest_bore,
        unit="мм",
        certain=shaft_yield,
        failure=choose(
            widest_bore,
            say("failed-shaft-bore", needed=di, available=down(widest_bore, 1), even=_even),
            say("failed-shaft-solid", even=_even),
        ),
        remedies=((_stronger(least_yield <= strongest),),),
    ),
)
