"""Why a person must confirm a selection, and what else deserves a second look."""

from dataclasses import dataclass

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import Expr, Term, given, present
from pubgen.sizing.checks.hub import C, is_wide, wide_hub
from pubgen.sizing.loads import B, least_s, s, utilization
from pubgen.sizing.symbols import constant


@dataclass(frozen=True, eq=False)
class Review:
    name: str
    when: Expr
    words: Term


REVIEWS = (
    Review("bending", B, say("review-bending", moment=B)),
    Review(
        "low_service_factor",
        given("service_factor") & (s < least_s),
        say("review-service-factor", given=s, least=least_s),
    ),
    Review("narrow_hub", (constant("hub_shape") > C) & ~is_wide, say("review-narrow-hub", shape=C, width=wide_hub)),
)

_doubtful = constant("doubtful_utilization")
CAUTIONS = ((utilization < _doubtful) & say("caution-units", share=100 * _doubtful),)
"""They leave the status as it is."""

reasons = present(*(review.when & review.name for review in REVIEWS))
doubts = present(*(review.when & review.words for review in REVIEWS), *CAUTIONS)
