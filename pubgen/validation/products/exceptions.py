"""The errata's exceptions: each accepts one row's finding for as long as the values that it pins stand."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pubgen.findings.problems import Finding, Message, say
from pubgen.model.editorial import Excuse
from pubgen.model.series import Product
from pubgen.validation.products.expectation import Expectation

EXCUSABLE = (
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
class Excused:
    waived: set[Expectation] = field(default_factory=set)
    pinned: set[str] = field(default_factory=set)
    """Cells that were compared with the supplier's table, and so are no typos."""
    findings: list[Finding] = field(default_factory=list)
    """About the exceptions themselves."""


def excuse_row(product: Product, broken: Sequence[Expectation], excuses: Sequence[Excuse]) -> Excused:
    """A row's warnings make one finding, so an exception covers all that rest on the cells it pins."""
    result = Excused()
    for excuse in excuses:
        now = {key: value for key in excuse.values if isinstance(value := product.value(key), int | float)}
        if excuse.rule not in EXCUSABLE or len(now) < len(excuse.values):
            continue
        standing = [each for each in broken if each not in result.waived]
        covered = [each for each in standing if not _unpinned(each, excuse)]
        if changed := [key for key in now if now[key] != excuse.values[key]]:
            changes = [say("value-changed", key=key, pinned=excuse.values[key], now=now[key]) for key in changed]
            message = say("exception-lapsed", rule=excuse.rule, changes=changes)
            result.findings.append(_finding("exception-lapsed", message, excuse, changed[0]))
        elif any(each.rule == excuse.rule for each in covered):
            result.waived |= {each for each in covered if each.rule == excuse.rule or each.severity == "warning"}
            result.pinned |= excuse.values.keys()
        elif named := [each for each in standing if each.rule == excuse.rule]:
            message = say("exception-incomplete", rule=excuse.rule, keys=_unpinned(named[0], excuse))
            result.findings.append(_finding("exception-incomplete", message, excuse))
        else:
            result.findings.append(_finding("exception-unused", say("exception-unused", rule=excuse.rule), excuse))
    return result


def _unpinned(expectation: Expectation, excuse: Excuse) -> list[str]:
    # Only numbers can be pinned.
    return [key for key in expectation.keys if key not in excuse.values and key != "screw"]


def _finding(rule: str, message: Message, excuse: Excuse, key: str | None = None) -> Finding:
    return Finding(rule, message, excuse.place(), "warning", excuse.product, key, excuse.values.get(key or ""))
