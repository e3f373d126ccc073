"""The errata's exceptions: each accepts one row's finding for as long as the values that it pins stand."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pubgen.findings.problems import Finding, Message, say
from pubgen.model.editorial import AcceptedFinding
from pubgen.model.series import Product
from pubgen.validation.products.expectation import Expectation

ACCEPTABLE_RULES = (
    "axial-load",
    "bolt-size",
    "bolt-torque",
    "friction",
    "head-height",
    "mass",
    "pressure-balance",
    "screw-force",
    "shared-dimension",
    "shared-torque",
)


@dataclass
class RowExceptions:
    waived: set[Expectation] = field(default_factory=set)
    pinned: set[str] = field(default_factory=set)
    """Cells that were compared with the supplier's table, and so are no typos."""
    findings: list[Finding] = field(default_factory=list)
    """About the exceptions themselves."""


def apply_exceptions(
    product: Product, broken: Sequence[Expectation], exceptions: Sequence[AcceptedFinding]
) -> RowExceptions:
    """A row's warnings make one finding, so an exception covers all that rest on the cells it pins."""
    result = RowExceptions()
    for accepted in exceptions:
        now = {key: value for key in accepted.values if isinstance(value := product.value(key), int | float)}
        if accepted.rule not in ACCEPTABLE_RULES or len(now) < len(accepted.values):
            continue
        standing = [each for each in broken if each not in result.waived]
        covered = [each for each in standing if not _unpinned(each, accepted)]
        if changed := [key for key in now if now[key] != accepted.values[key]]:
            changes = [say("value-changed", key=key, pinned=accepted.values[key], now=now[key]) for key in changed]
            message = say("exception-lapsed", rule=accepted.rule, changes=changes)
            result.findings.append(_finding("exception-lapsed", message, accepted, changed[0]))
        elif any(each.rule == accepted.rule for each in covered):
            result.waived |= {each for each in covered if each.rule == accepted.rule or each.severity == "warning"}
            result.pinned |= accepted.values.keys()
        elif named := [each for each in standing if each.rule == accepted.rule]:
            message = say("exception-incomplete", rule=accepted.rule, keys=_unpinned(named[0], accepted))
            result.findings.append(_finding("exception-incomplete", message, accepted))
        else:
            result.findings.append(_finding("exception-unused", say("exception-unused", rule=accepted.rule), accepted))
    return result


def _unpinned(expectation: Expectation, accepted: AcceptedFinding) -> list[str]:
    # Only numbers can be pinned.
    return [key for key in expectation.keys if key not in accepted.values and key != "screw"]


def _finding(rule: str, message: Message, accepted: AcceptedFinding, key: str | None = None) -> Finding:
    return Finding(rule, message, accepted.place(), "warning", accepted.product, key, accepted.values.get(key or ""))
