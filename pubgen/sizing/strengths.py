"""The yield strengths of shaft and hub. An unknown one is tried at the strongest: it can fail, but never pass."""

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import Expr, Quantity, choose, given, of_catalog, shared
from pubgen.sizing.symbols import constant

yields = of_catalog("yields")
strongest = constant("strongest_yield")

# 0 where it is not known.
shaft_yield = shared(given("shaft_yield_mpa") | yields.at(given("shaft_material")))
hub_yield = shared(given("hub_yield_mpa") | yields.at(given("hub_material")))

sigma_s = Quantity("σ_s", shaft_yield | strongest, "Н/мм²", digits=6)
sigma_h = Quantity("σ_h", hub_yield | strongest, "Н/мм²", digits=6)


def even_at_strongest(known_yield: Expr) -> Expr:
    """Words for a failure that no material would mend."""
    return choose(known_yield, "", say("even-at", strength=strongest))
