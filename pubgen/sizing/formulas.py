"""The handbook formulas, in mm, N·m, kN and N/mm²."""

from math import pi, sqrt


def design_torque(torque: float, axial: float, shaft: float) -> float:
    """M: a torque and an axial force share the same friction, at right angles to each other."""
    lever = axial * shaft / 2
    return sqrt(torque * torque + lever * lever)


def loaded_pressure(pressure: float, radial: float, diameter: float, length: float, constant: float) -> float:
    """A contact pressure with the share that a radial force adds."""
    return pressure + constant * radial / (diameter * length)


def hub_factor(strength: float, pressure: float, shape: float) -> float | None:
    """K: the least ratio of a hub's outer diameter to its bore. None if no wall is thick enough."""
    load = shape * pressure
    return sqrt((strength + load) / (strength - load)) if strength > load else None


def least_hub_diameter(bore: float, strength: float, pressure: float, shape: float) -> float | None:
    """DM = D·K."""
    factor = hub_factor(strength, pressure, shape)
    return None if factor is None else bore * factor


def least_hub_strength(outer: float, bore: float, pressure: float, shape: float) -> float | None:
    """The yield strength at which a hub of this diameter just holds. None if it has no wall."""
    if outer <= bore:
        return None
    return shape * pressure * (outer * outer + bore * bore) / (outer * outer - bore * bore)


def shear_stress(torque: float, shaft: float, bore: float) -> float:
    """τ at the surface of a round shaft."""
    return 16000 * torque * shaft / (pi * (shaft**4 - bore**4))


def equivalent_stress(pressure: float, shear: float) -> float:
    """Von Mises, static."""
    return sqrt(pressure * pressure + 3 * shear * shear)


def largest_bore(shaft: float, strength: float, pressure: float, constant: float) -> float:
    """The widest bore that a hollow shaft may have; 0 if it must be solid."""
    return shaft * sqrt(max(strength - constant * pressure, 0) / strength)


def least_hollow_strength(shaft: float, bore: float, pressure: float, constant: float) -> float:
    """The yield strength at which this bore is just allowed."""
    return constant * pressure / (1 - (bore / shaft) ** 2)
