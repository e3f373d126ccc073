from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from pubgen.documents import typography, wording
from pubgen.model.keys import Position
from pubgen.sizing.remedies import remedies
from pubgen.sizing.selection import size_position

LOADS = ("torque_nm", "peak_torque_nm", "axial_kn", "radial_kn", "service_factor")


def between(low, high):
    return st.floats(low, high).map(lambda value: round(value, 2))


@st.composite
def positions(draw):
    """Joints near real limits: the loads and the hub scale with the shaft."""
    shaft = draw(st.sampled_from([10, 20, 25, 40, 50, 51, 80, 120, 200]))

    def maybe(low, high, absent=None):
        return draw(st.just(absent) | between(low, high))

    return Position(
        shaft_mm=shaft,
        torque_nm=draw(between(0.02, 1.2)) * shaft**2,
        service_factor=draw(between(1, 3)),
        peak_torque_nm=maybe(0, 2 * shaft**2, 0),
        axial_kn=maybe(0, shaft / 2, 0),
        radial_kn=maybe(0, shaft / 2, 0),
        shaft_bore_mm=maybe(0, 0.8 * shaft, 0),
        shaft_yield_mpa=maybe(120, 700),
        hub_yield_mpa=maybe(60, 700),
        hub_outer_mm=maybe(1.5 * shaft, 5 * shaft),
        hub_width_mm=maybe(0.4 * shaft, 3 * shaft),
    )


def printed(text):
    return float(text.replace("\u00a0", "").replace(",", "."))


@given(positions(), st.sampled_from(LOADS), between(1, 3), between(0, 5))
def test_more_load_never_turns_a_failure_into_a_pass(catalog, position, key, times, plus):
    heavier = replace(position, **{key: getattr(position, key) * times + plus})
    results = (size_position(each, catalog).candidates for each in (position, heavier))
    for before, after in zip(*results, strict=True):
        assert set(before.failed) <= set(after.failed)
        assert before.utilization <= after.utilization


@given(st.floats(0.001, 1e6), st.integers(0, 4))
def test_printed_limits_are_on_the_safe_side_and_no_further(value, digits):
    noise, step = value * 2e-12, 10**-digits
    assert -noise <= printed(typography.at_least(value, digits)) - value <= step + noise
    assert -noise <= value - printed(typography.at_most(value, digits)) <= step + noise


@given(positions())
def test_a_joint_made_to_the_printed_requirements_passes(catalog, position):
    result = size_position(position, catalog)
    keys = {"need-hub-diameter": "hub_outer_mm", "need-hub-width": "hub_width_mm"}
    keys |= {"need-hub-yield": "hub_yield_mpa", "need-shaft-yield": "shaft_yield_mpa"}
    for message in wording.requirements(result):
        if message.id in keys:
            made = replace(
                position, product=result.selected.code, **{keys[message.id]: next(iter(message.values.values()))}
            )
            assert size_position(made, catalog).selected


@given(positions())
def test_every_way_out_works(catalog, position):
    result = size_position(position, catalog)
    for remedy in [] if result.selected else remedies(result):
        changed = replace(position, product=remedy.candidate.code, **remedy.values)
        assert size_position(changed, catalog).selected
