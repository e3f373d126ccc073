"""The rules that span several keys of a position. The selector computes the same expressions."""

from dataclasses import dataclass

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import ALWAYS, Expr, Term, any_of, choose, given, of_catalog, present
from pubgen.sizing.checks.limits import excluded_by, room
from pubgen.sizing.strengths import yields
from pubgen.sizing.symbols import H, code, d, di


@dataclass(frozen=True, eq=False)
class Rule:
    key: str
    """The key that the problem is shown at."""
    is_broken: Expr
    words: Term
    asks_for: tuple[str, ...] = ()
    """Any of these keys would satisfy it. One that is there but cannot be read has an error of its own."""


def _needs(keys: tuple[str, ...], words: Term, when: Expr = ALWAYS) -> Rule:
    return Rule(keys[0], when & ~any_of(*map(given, keys)), words, keys)


def _material(key: str, strength: str) -> Rule:
    name = given(key)
    # No "did you mean": grades that look alike can differ twofold in strength.
    unknown = say("unknown-material", value=name, key=strength, known=of_catalog("rated_grade_names"))
    words = choose(yields.contains(name), say("material-needs-yield", value=name, key=strength), unknown)
    return Rule(key, name & ~given(strength) & ~yields.at(name), words)


_torque, _power, _shaft = given("torque_nm"), given("power_kw"), given("shaft_mm")

INPUT_RULES = (
    _material("shaft_material", "shaft_yield_mpa"),
    _material("hub_material", "hub_yield_mpa"),
    Rule("power_kw", _torque & _power, say("torque-and-power")),
    _needs(("speed_rpm",), say("power-needs-speed"), when=_power & ~_torque),
    _needs(("torque_nm", "power_kw", "axial_kn"), say("no-load")),
    _needs(("duty", "service_factor"), say("no-duty")),
)
"""They hold for whatever keys could be read."""

CONSISTENCY_RULES = (Rule("shaft_bore_mm", _shaft & (di >= _shaft), say("bore-too-wide", bore=di, shaft=_shaft)),)
"""They are tried once all else is right."""

_other_shaft = _shaft & ~_shaft.equals(d)
_limit = excluded_by | (room & (room < H) & "max_length_mm")
PRODUCT_RULES = (
    Rule("product", _other_shaft, say("product-other-shaft", code=code, d=d, shaft=_shaft)),
    Rule("product", ~_other_shaft & _limit, say("product-against-limit", code=code, key=_limit)),
)
"""They are tried last, on the product that a position names."""


def broken(rules: tuple[Rule, ...]) -> Expr:
    """The list of the broken rules, each as its key, its words and the keys that it asks for."""
    return present(*(each.is_broken & Expr("tuple", each.key, each.words, present(*each.asks_for)) for each in rules))
