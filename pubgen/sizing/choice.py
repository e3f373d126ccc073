"""From a position to its load, its candidates and the selected product."""

from collections.abc import Iterator, Sequence

from pubgen.model.application import Position
from pubgen.model.catalog import Catalog, Part
from pubgen.sizing.judging import is_wide, judge
from pubgen.sizing.result import Candidate, Load, Result, Review


def size_position(position: Position, catalog: Catalog) -> Result:
    load = _load(position, catalog)
    candidates = tuple(
        judge(part, position, load, catalog.method) for part in _parts(position, catalog) if position.admits(part)
    )
    selected = next((candidate for candidate in candidates if not candidate.failed), None)
    reviews = tuple(_reviews(position, selected, catalog)) if selected else ()
    return Result(position, load, candidates, selected, reviews)


def _load(position: Position, catalog: Catalog) -> Load:
    nominal = position.torque_nm or 0.0
    if position.power_kw and position.speed_rpm:
        nominal = catalog.method.power_constant * position.power_kw / position.speed_rpm
    factor = position.service_factor
    if factor is None:
        if position.duty is None:
            raise ValueError("a position needs a duty or a service factor")
        factor = catalog.service_factors.drives[position.drive].range(position.duty).high
    return Load(
        service_factor=factor,
        nominal_torque=nominal,
        torque=max(factor * nominal, position.peak_torque_nm),
        axial=factor * position.axial_kn,
        radial=factor * position.radial_kn,
        shaft_yield=position.shaft_yield_mpa or _yield_of(position.shaft_material, catalog),
        hub_yield=position.hub_yield_mpa or _yield_of(position.hub_material, catalog),
    )


def _yield_of(name: str | None, catalog: Catalog) -> float | None:
    material = catalog.material(name) if name else None
    return material.yield_mpa if material else None


def _parts(position: Position, catalog: Catalog) -> Sequence[Part]:
    if position.product:
        named = catalog.part(position.product)
        return [named] if named else []
    return catalog.parts if position.shaft_mm is None else catalog.parts_by_shaft.get(position.shaft_mm, [])


def least_service_factor(position: Position, catalog: Catalog) -> float:
    """The bottom of the supplier's range for the duty; without a duty, of the drive's lowest range."""
    drive = catalog.service_factors.drives[position.drive]
    duties = [position.duty] if position.duty else catalog.service_factors.duties
    return min(drive.range(duty).low for duty in duties)


def _reviews(position: Position, selected: Candidate, catalog: Catalog) -> Iterator[Review]:
    if position.bending_nm:
        yield "bending"
    if position.service_factor is not None and position.service_factor < least_service_factor(position, catalog):
        yield "low_service_factor"
    if selected.shape < catalog.method.hub_shape and not is_wide(position, selected.part, catalog.method):
        yield "narrow_hub"
