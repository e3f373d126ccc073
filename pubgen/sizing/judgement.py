"""What all the checks together say of one product, as expressions."""

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import (
    Expr,
    any_of,
    choose,
    down,
    expression,
    given,
    larger,
    of_catalog,
    present,
    up,
)
from pubgen.sizing.checks import CHECKS, hub
from pubgen.sizing.loads import M, Td, peak, s, utilization
from pubgen.sizing.reviews import reasons
from pubgen.sizing.strengths import hub_yield
from pubgen.sizing.symbols import DM, D, Mt, d

_checks = CHECKS.values()
failed = present(*(check.fails & check.name for check in _checks))
not_checked = present(*(check.is_open & check.name for check in _checks))
is_conditional = any_of(*(check.is_open for check in _checks))

FIGURES = {
    "failed": failed,
    "not_checked": not_checked,
    "design_torque_nm": M,
    "utilization": utilization,
    "K": hub_yield & hub.K,
    "hub_min_mm": hub.known_diameter,
}
"""What the JSON answer says of each candidate."""
figures = Expr("tuple", *FIGURES.values())

failures = present(*(check.fails & check.failure for check in _checks))
shortfall = larger(
    *(check.fails & choose(check.needed & check.available, check.needed / check.available, 1e9) for check in _checks)
)
"""How far the worst check is from passing."""

# Of the selected product.
requirements = present(*(check.is_open & check.requirement for check in _checks))
verdict = choose(
    reasons,
    choose(is_conditional, say("verdict-conditional-review"), say("verdict-review")),
    choose(is_conditional, say("verdict-conditional"), say("verdict-ok")),
)
percent = up(100 * utilization, 1)
load_words = expression(say("answer-load", d=d, D=D, torque=up(M, 1), rating=Mt, factor=s))
hub_words = hub.known_diameter & DM & hub.diameter_words
"""The least diameter of a hub that was checked."""
rests_on_grades = ~given("hub_yield_mpa") | (given("shaft_material") & ~given("shaft_yield_mpa"))
peak_limit = ~peak & down(Td, 1)

_shaft = given("shaft_mm")
why_no_candidates = choose(
    _shaft & ~of_catalog("shafts").contains(_shaft), say("no-such-shaft", shaft=_shaft), say("all-excluded")
)
