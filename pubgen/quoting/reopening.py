"""Whether today's data changes the answer of an issued sheet."""

from math import isclose
from typing import Any

from pubgen.findings.problems import Message, say
from pubgen.formats.issued_sheet import IssuedSheet
from pubgen.model.catalog import Catalog
from pubgen.quoting.answers import outcome_json
from pubgen.sizing.quotes import Outcome

_FIGURES = ("design_torque_nm", "utilization", "K", "hub_min_mm")


def changes(issued: IssuedSheet, outcomes: list[Outcome]) -> list[Message]:
    found = []
    for number, (before, outcome) in enumerate(zip(issued.positions, outcomes, strict=False), 1):
        then, now = _answer(before), _answer(outcome_json(outcome, "en"))
        if then["selected"] != now["selected"]:
            found.append(say("changed-part", number=number, then=then["selected"] or "—", now=now["selected"] or "—"))
            continue
        for key, old in then.items():
            new = now[key]
            is_number = isinstance(old, int | float) and isinstance(new, int | float)
            if not (isclose(old, new) if is_number else old == new):
                old, new = (round(each, 4) if isinstance(each, float) else each or "—" for each in (old, new))
                found.append(say("changed-figure", number=number, key=key, then=old, now=new))
    return found


def conclusion(issued: IssuedSheet, changed: list[Message], catalog: Catalog) -> Message:
    stamps = {"version": issued.pubgen, "then": issued.fingerprint, "now": catalog.fingerprint}
    if changed:
        return say("reopened-changed", **stamps)
    return say("reopened-same", **stamps) if issued.fingerprint == catalog.fingerprint else say("reopened", **stamps)


def _answer(position: dict[str, Any]) -> dict[str, Any]:
    """What the customer was told: the status, the part and its figures."""
    selected: dict[str, Any] = next(
        (each for each in position["candidates"] if each.get("code") == position.get("selected")), {}
    )
    own = {key: position.get(key) for key in ("selected", "status", "service_factor")}
    return own | {key: selected.get(key) for key in (*_FIGURES, "not_checked")}
