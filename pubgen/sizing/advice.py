"""What a joint requires where an input is missing, and what would work where nothing fits."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from pubgen.model.application import Position
from pubgen.model.catalog import Catalog, Part
from pubgen.model.tables import Material, Method
from pubgen.sizing import formulas
from pubgen.sizing.choice import size_position
from pubgen.sizing.judging import judge
from pubgen.sizing.result import Candidate, Result
from pubgen.sizing.rounding import round_up


class Remedy(NamedTuple):
    """A product that passes once these keys of the position take these values. None lifts a limit."""

    candidate: Candidate
    changes: dict[str, float | None]


def least_shaft_yield(candidate: Candidate, position: Position, method: Method) -> float:
    if not position.shaft_bore_mm:
        return candidate.shaft_stress
    hollow = formulas.least_hollow_strength(
        candidate.part.product.d, position.shaft_bore_mm, candidate.shaft_pressure, method.bore_constant
    )
    return max(candidate.shaft_stress, hollow)


def least_hub_yield(candidate: Candidate, position: Position) -> float | None:
    """None where the hub's diameter is unknown or leaves no wall."""
    outer = position.hub_outer_mm or 0
    return formulas.least_hub_strength(outer, candidate.part.product.D, candidate.hub_pressure, candidate.shape)


def hub_diameters(part: Part, pressure: float, shape: float, materials: Iterable[Material]) -> list[float | None]:
    """The least hub diameter in each material; None where the material is too weak."""
    return [formulas.least_hub_diameter(part.product.D, each.yield_mpa or 0, pressure, shape) for each in materials]


def remedies(result: Result, catalog: Catalog) -> list[Remedy]:
    """Ways out of a position that nothing fits. Each is sized again, so none is offered that would not pass."""
    position = result.position
    by_shaft = [remedy for each in result.candidates for remedy in _stronger_joint(each, result, catalog)]
    found = by_shaft[:3] + _nearest_shafts(result, catalog)
    if not found and position.shaft_mm is not None:
        found = _other_shaft_and_joint(result, catalog)
    return [_with_conditions(remedy, position, catalog) for remedy in found or _without_limits(position, catalog)]


def _with_conditions(remedy: Remedy, position: Position, catalog: Catalog) -> Remedy:
    """Where a material is unknown, the remedy holds only for one that is strong enough."""
    candidate, changes = remedy.candidate, dict(remedy.changes)
    if "shaft_strength" in candidate.not_checked:
        changes["shaft_yield_mpa"] = round_up(least_shaft_yield(candidate, position, catalog.method))
    if "hub_diameter" in candidate.not_checked and (strength := least_hub_yield(candidate, position)):
        changes["hub_yield_mpa"] = round_up(strength)
    return Remedy(candidate, changes)


def _stronger_joint(candidate: Candidate, result: Result, catalog: Catalog) -> list[Remedy]:
    """A larger hub or stronger materials, on the same shaft."""
    position, failed, strongest = result.position, candidate.failed, catalog.method.strongest_yield
    if {"torque", "axial", "radial"} & set(failed):
        return []
    changes: dict[str, float] = {}
    if "hub_width" in failed:
        changes["hub_width_mm"] = candidate.part.contact_length
    if "length" in failed:
        changes["max_length_mm"] = candidate.part.overall_length
    if "shaft_strength" in failed or "shaft_bore" in failed:
        changes["shaft_yield_mpa"] = round_up(least_shaft_yield(candidate, position, catalog.method))
    options = [changes]
    if "hub_diameter" in failed:
        options = [changes | option for option in _hub_options(candidate, result, catalog)]
    found = []
    for option in options:
        if max(option.get("shaft_yield_mpa", 0), option.get("hub_yield_mpa", 0)) <= strongest:
            changed = replace(position, product=candidate.code, **option)  # type: ignore[arg-type]
            if selected := size_position(changed, catalog).selected:
                found.append(Remedy(selected, dict(option)))
    return found


def _hub_options(candidate: Candidate, result: Result, catalog: Catalog) -> list[dict[str, float]]:
    options = []
    if candidate.hub_min_mm is not None:
        options.append({"hub_width_mm": catalog.method.wide_hub_width(candidate.part.contact_length)})
        options.append({"hub_outer_mm": round_up(candidate.hub_min_mm, 1)})
    elif catalog.usual_materials:
        best = catalog.usual_materials[-1]
        [diameter] = hub_diameters(candidate.part, candidate.hub_pressure, candidate.shape, [best])
        if diameter and best.yield_mpa:
            options.append({"hub_yield_mpa": best.yield_mpa, "hub_outer_mm": round_up(diameter, 1)})
    if strength := least_hub_yield(candidate, result.position):
        options.append({"hub_yield_mpa": round_up(strength)})
    return options


def _judged_on(shafts: Iterable[float], result: Result, catalog: Catalog) -> Iterable[Candidate]:
    return (
        judge(part, result.position, result.load, catalog.method)
        for shaft in shafts
        for part in catalog.parts_by_shaft[shaft]
        if result.position.admits(part) and part.product.Mt >= result.load.torque
    )


def _nearest_shafts(result: Result, catalog: Catalog) -> list[Remedy]:
    """The nearest size that passes on each side of the given shaft, or another product on that shaft."""
    position = result.position
    shaft = position.shaft_mm or (result.candidates[0].part.product.d if position.product else None)
    if shaft is None:
        return []
    smaller = [size for size in reversed(catalog.parts_by_shaft) if size < shaft]
    larger = [size for size in catalog.parts_by_shaft if size >= shaft]
    nearest = (
        next((each for each in _judged_on(sizes, result, catalog) if not each.failed), None)
        for sizes in (smaller, larger)
    )
    return [Remedy(each, {"shaft_mm": each.part.product.d}) for each in nearest if each]


def _other_shaft_and_joint(result: Result, catalog: Catalog) -> list[Remedy]:
    shaft = result.position.shaft_mm or 0
    for candidate in _judged_on(sorted(catalog.parts_by_shaft, key=lambda size: abs(size - shaft)), result, catalog):
        for remedy in _stronger_joint(candidate, result, catalog):
            return [Remedy(remedy.candidate, {"shaft_mm": candidate.part.product.d, **remedy.changes})]
    return []


def _without_limits(position: Position, catalog: Catalog) -> list[Remedy]:
    lifted = [key for key in ("series", "stainless", "self_centering") if getattr(position, key)]
    if not lifted:
        return []
    free = replace(position, series=(), stainless=False, self_centering=False)
    selected = size_position(free, catalog).selected
    return [Remedy(selected, dict.fromkeys(lifted))] if selected else []
