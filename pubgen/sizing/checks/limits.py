"""The customer's own limits: those that rule a product out, and those that are checked."""

from dataclasses import dataclass

from pubgen.findings.problems import Message, say
from pubgen.sizing.algebra.expression import Expr, any_of, given, of_part
from pubgen.sizing.checks.declaration import Change, Check
from pubgen.sizing.symbols import H, d


@dataclass(frozen=True, eq=False)
class Limit:
    """Where its key is given, only the products that meet it are candidates."""

    key: str
    is_met: Expr
    lifted: Message | None = None
    """How an answer suggests doing without it, if that is a way out."""


LIMITS = (
    Limit("series", given("series").contains(of_part("series.code")), say("with-any-series")),
    Limit("stainless", of_part("series.stainless"), say("with-any-material")),
    Limit("self_centering", of_part("properties").contains("self_centering"), say("with-any-centering")),
    Limit("shaft_bore_mm", given("shaft_bore_mm") < d),
)
excluded_by = any_of(*(given(limit.key) & ~limit.is_met & limit.key for limit in LIMITS))
"""The key that rules a product out."""

room = given("max_length_mm")

CHECKS = (
    Check(
        "length",
        say("check-length"),
        when=room,
        needed=H,
        available=room,
        unit="мм",
        failure=say("failed-length", needed=H, available=room),
        remedies=((Change("max_length_mm", H, say("with-length", value=H)),),),
    ),
)
