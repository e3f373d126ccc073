"""The property: each position is read right, or held for a person."""

import math
from typing import NamedTuple

import pubgen
from pubgen.applications.files import read_application
from pubgen.model.application import InvalidPosition, given_keys
from pubgen.model.keys import Position
from pubgen.quoting.answers import outcome_json
from pubgen.sizing.quotes import size_application, size_position
from tests.applications.generated.complications import ONLY_HOLD

RIGHT, HELD, MISREAD = "read right", "held", "misread"
# Admits 9.81 for g, and no other unit: the two horsepowers differ by 1.4%.
TOLERANCE = 1e-3


class Verdict(NamedTuple):
    result: str
    reason: str = ""
    extra: bool = False
    """It is about a row that is no position of the truth."""


def worst(verdicts):
    return max((each.result for each in verdicts), key=(RIGHT, HELD, MISREAD).index)


def judge(case, catalog):
    """A verdict for each true position, then one for each that pubgen added."""
    try:
        outcomes = size_application(read_application(case.data, case.file, catalog)[0], catalog)
    except pubgen.InputError as error:
        return [Verdict(HELD, f"refused: {pubgen.describe(error.findings[0])}")] * len(case.positions)
    pairs, added = _paired(case.positions, outcomes)
    verdicts = [_verdict(truth, found, catalog) if found else Verdict(MISREAD, "lost") for truth, found in pairs]
    for each in added:
        if isinstance(each.result, InvalidPosition):
            verdicts.append(Verdict(HELD, f"another row is invalid: {outcome_json(each, 'en')['error']}", True))
        else:
            verdicts.append(Verdict(MISREAD, f"invented: {given_keys(each.entry.position)}", True))
    return verdicts


def _name(text):
    return " ".join((text or "").split())


def _paired(positions, outcomes):
    """By name, and what is left in order."""
    left, named = list(outcomes), []
    for truth in positions:
        index = next((i for i, each in enumerate(left) if _name(each.entry.position.name) == truth["name"]), None)
        named.append(None if index is None else left.pop(index))
    found = [each or (left.pop(0) if left else None) for each in named]
    return list(zip(positions, found, strict=True)), left


def _same(one, other):
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=TOLERANCE)
    return _name(one) == _name(other) if isinstance(one, str) and isinstance(other, str) else one == other


def _verdict(truth, outcome, catalog):
    answer, position = outcome_json(outcome, "en"), outcome.entry.position
    if answer["status"] == "invalid":
        return Verdict(HELD, f"invalid: {answer['error']}")
    # With no part selected there is no review, and the answer lists what was unread beside the verdict.
    if "unread" in answer["review"] or (answer.get("unread") and not answer["selected"]):
        return Verdict(HELD, f"unread: {'; '.join(answer.get('unread') or answer['remarks'])}")
    if getattr(position, "unread", ()):
        return Verdict(MISREAD, f"unread, but the answer does not say so: {'; '.join(position.unread)}")
    if truth.get(ONLY_HOLD):
        return Verdict(MISREAD, "a condition that no key holds was passed over")
    read, blank = given_keys(position), Position()
    # Without a gearbox there is one shaft, and these two flags say nothing.
    idle = {"note"} | (set() if "ratio" in truth else {"torque_at_output", "speed_at_output"})
    for key in sorted((truth.keys() | read.keys()) - idle):
        found, true = getattr(position, key, None), truth.get(key, getattr(blank, key, None))
        if not _same(found, true):
            return Verdict(MISREAD, f"{key}: read {found!r}, not {true!r}")
    true = size_position(Position(**truth), catalog).selected
    if answer["selected"] != (true and true.code):
        return Verdict(MISREAD, f"part: {answer['selected']}, not {true and true.code}")
    return Verdict(RIGHT)
