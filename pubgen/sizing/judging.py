"""One product against one position: the eight checks."""

from pubgen.model.application import Position
from pubgen.model.catalog import Part
from pubgen.model.tables import Method
from pubgen.sizing import formulas
from pubgen.sizing.result import Candidate, Check, CheckName, Load


def judge(part: Part, position: Position, load: Load, method: Method) -> Candidate:
    product, length, bore = part.product, part.contact_length, position.shaft_bore_mm
    torque = formulas.design_torque(load.torque, load.axial, product.d)
    on_shaft = formulas.loaded_pressure(product.Pa, load.radial, product.d, length, method.radial_constant)
    on_hub = formulas.loaded_pressure(product.Pm, load.radial, product.D, length, method.radial_constant)
    shape = position.hub_c or (method.wide_hub_shape if is_wide(position, part, method) else method.hub_shape)
    shear = formulas.shear_stress(load.torque, product.d, bore)
    stress = formulas.equivalent_stress(on_shaft, shear)

    # An unknown material is tried at the strongest one: it can fail a check, but never pass it.
    hub_known, shaft_known = load.hub_yield is not None, load.shaft_yield is not None
    shaft_yield = load.shaft_yield or method.strongest_yield
    factor = formulas.hub_factor(load.hub_yield or method.strongest_yield, on_hub, shape)
    hub_min = None if factor is None else product.D * factor

    checks = [_compare("torque", torque, product.Mt)]
    if load.axial:
        checks.append(_compare("axial", load.axial, product.Ta))
    if load.radial:
        rise = max(on_shaft / product.Pa, on_hub / product.Pm)
        checks.append(_compare("radial", rise, method.radial_pressure_limit))
    checks.append(_compare("hub_diameter", hub_min, position.hub_outer_mm, hub_known))
    checks.append(_compare("hub_width", length, position.hub_width_mm))
    checks.append(_compare("shaft_strength", stress, shaft_yield, shaft_known))
    if bore:
        widest = formulas.largest_bore(product.d, shaft_yield, on_shaft, method.bore_constant)
        checks.append(_compare("shaft_bore", bore, widest, shaft_known))
    if position.max_length_mm is not None:
        checks.append(_compare("length", part.overall_length, position.max_length_mm))

    return Candidate(
        part=part,
        checks=tuple(checks),
        design_torque_nm=torque,
        utilization=max(torque / product.Mt, load.axial / product.Ta),
        shaft_pressure=on_shaft,
        hub_pressure=on_hub,
        shape=shape,
        K=factor if hub_known else None,
        hub_min_mm=hub_min if hub_known else None,
        shear_stress=shear,
        shaft_stress=stress,
    )


def is_wide(position: Position, part: Part, method: Method) -> bool:
    """Whether the hub is known to be wide enough for a shape factor below the ordinary one."""
    return (position.hub_width_mm or 0) >= method.wide_hub_width(part.contact_length)


def _compare(name: CheckName, needed: float | None, available: float | None, known: bool = True) -> Check:
    # 1.1 · 400 is 440.00000000000006 in binary, and must still pass a rating of 440.
    if needed is None or (available is not None and needed > available * (1 + 1e-12)):
        return Check(name, "failed", needed, available)
    return Check(name, "passed" if known and available is not None else "not_checked", needed, available)
