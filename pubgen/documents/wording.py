"""A sizing result as messages, with every printed limit on the safe side."""

from pubgen.findings.problems import Message, say
from pubgen.model.application import InvalidPosition
from pubgen.model.catalog import Catalog
from pubgen.sizing import advice
from pubgen.sizing.choice import least_service_factor
from pubgen.sizing.result import Candidate, Check, Result
from pubgen.sizing.rounding import round_down, round_up

CHECK_NAMES = {
    "torque": say("check-torque"),
    "axial": say("check-axial"),
    "radial": say("check-radial"),
    "hub_diameter": say("check-hub-diameter"),
    "hub_width": say("check-hub-width"),
    "shaft_strength": say("check-shaft-strength"),
    "shaft_bore": say("check-shaft-bore"),
    "length": say("check-length"),
}
_VERDICTS = {
    ("ok", False): say("verdict-ok"),
    ("ok", True): say("verdict-conditional"),
    ("review", False): say("verdict-review"),
    ("review", True): say("verdict-conditional-review"),
    ("none", False): say("verdict-none"),
}
MOST_OTHERS = 5


def verdict(result: Result | InvalidPosition) -> Message:
    return _VERDICTS[result.status, result.conditional] if isinstance(result, Result) else say("verdict-invalid")


def others(result: Result) -> list[Candidate]:
    """The other candidates worth printing: those around the selected one, or those that came closest."""
    candidates = result.candidates
    if result.selected is None:
        ranked = sorted(range(len(candidates)), key=lambda index: _shortfall(candidates[index]))
    else:
        chosen = next(index for index, each in enumerate(candidates) if each is result.selected)
        ranked = sorted(range(len(candidates)), key=lambda index: abs(index - chosen))[1:]
    return [candidates[index] for index in sorted(ranked[:MOST_OTHERS])]


def _shortfall(candidate: Candidate) -> float:
    failed = (check for check in candidate.checks if check.state == "failed")
    return max(check.needed / check.available if check.needed and check.available else 1e9 for check in failed)


def failures(candidate: Candidate, result: Result, catalog: Catalog) -> list[Message]:
    return [_failure(check, candidate, result, catalog) for check in candidate.checks if check.state == "failed"]


def _failure(check: Check, candidate: Candidate, result: Result, catalog: Catalog) -> Message:
    needed, available = check.needed or 0.0, check.available or 0.0
    up, strongest = round_up(needed, 1), catalog.method.strongest_yield
    excess = round_up(100 * (needed / available - 1)) if available else 0.0
    strength = result.load.hub_yield if check.name == "hub_diameter" else result.load.shaft_yield
    even = "" if strength else say("even-at", strength=strongest)
    match check.name:
        case "torque":
            return say("failed-torque", needed=up, available=available, excess=excess)
        case "axial":
            return say("failed-axial", needed=up, available=available, excess=excess)
        case "radial":
            return say("failed-radial", needed=round_up(needed, 2), available=available)
        case "hub_diameter" if check.needed is None:
            pressure = round_up(candidate.shape * candidate.hub_pressure, 1)
            return say("failed-hub-yield", needed=pressure, available=strength or strongest)
        case "hub_diameter":
            return say("failed-hub-diameter", needed=up, available=available, even=even)
        case "hub_width":
            return say("failed-hub-width", needed=needed, available=available)
        case "shaft_strength":
            return say("failed-shaft-strength", needed=up, available=available, excess=excess)
        case "shaft_bore" if not available:
            return say("failed-shaft-solid", even=even)
        case "shaft_bore":
            return say("failed-shaft-bore", needed=needed, available=round_down(available, 1), even=even)
        case "length":
            return say("failed-length", needed=needed, available=available)


def requirements(result: Result, catalog: Catalog) -> list[Message]:
    """What the joint must meet for each check of the selected product that lacked its input."""
    candidate, position = result.selected, result.position
    if candidate is None:
        return []
    found, not_checked = [], candidate.not_checked
    if "hub_diameter" in not_checked:
        if candidate.hub_min_mm is not None:
            found.append(say("need-hub-diameter", diameter=round_up(candidate.hub_min_mm, 1)))
        elif strength := advice.least_hub_yield(candidate, position):
            found.append(say("need-hub-yield", strength=round_up(strength), diameter=position.hub_outer_mm))
        else:
            materials = catalog.usual_materials
            diameters = advice.hub_diameters(candidate.part, candidate.hub_pressure, candidate.shape, materials)
            options = [
                say("hub-option", material=material.name, diameter=round_up(diameter, 1))
                for material, diameter in zip(materials, diameters, strict=True)
                if diameter
            ]
            found.append(say("need-hub-by-material", options=options) if options else say("need-hub-data"))
    if "hub_width" in not_checked:
        found.append(say("need-hub-width", width=candidate.part.contact_length))
    if "shaft_strength" in not_checked:
        strength = round_up(advice.least_shaft_yield(candidate, position, catalog.method))
        found.append(say("need-shaft-yield", strength=strength))
    return found


def reviews(result: Result, catalog: Catalog) -> list[Message]:
    """Why the supplier must confirm the selection, or the inputs want a second look."""
    if result.selected is None:
        return []
    position, width = result.position, catalog.method.wide_hub_width(result.selected.part.contact_length)
    said = {
        "bending": say("review-bending", moment=position.bending_nm),
        "low_service_factor": say(
            "review-service-factor", given=position.service_factor, least=least_service_factor(position, catalog)
        ),
        "narrow_hub": say("review-narrow-hub", shape=position.hub_c, width=width),
    }
    least = catalog.method.doubtful_utilization
    caution = [say("caution-units", share=100 * least)] if result.selected.utilization < least else []
    return [said[reason] for reason in result.reviews] + caution


def ways_out(result: Result, catalog: Catalog) -> list[Message]:
    """What would work, where nothing fits."""
    if result.selected:
        return []
    found = [
        say("way-out", code=remedy.candidate.code, changes=[_change(*each) for each in remedy.changes.items()])
        for remedy in advice.remedies(result, catalog)
    ]
    return found or [say("no-way-out")]


def why_no_candidates(result: Result, catalog: Catalog) -> Message:
    shaft = result.position.shaft_mm
    return say("no-such-shaft", shaft=shaft) if shaft and shaft not in catalog.parts_by_shaft else say("all-excluded")


def _change(key: str, value: float | None) -> Message:
    return {
        "shaft_mm": say("with-shaft", value=value),
        "shaft_yield_mpa": say("with-shaft-yield", value=value),
        "hub_yield_mpa": say("with-hub-yield", value=value),
        "hub_outer_mm": say("with-hub-diameter", value=value),
        "hub_width_mm": say("with-hub-width", value=value),
        "max_length_mm": say("with-length", value=value),
        "series": say("with-any-series"),
        "stainless": say("with-any-material"),
        "self_centering": say("with-any-centering"),
    }[key]
