"""The checks of the assembly's own ratings."""

from pubgen.findings.problems import say
from pubgen.sizing.algebra.expression import larger, up
from pubgen.sizing.checks.declaration import Check, excess
from pubgen.sizing.loads import F, M, R, pa, pm, thrust
from pubgen.sizing.symbols import Mt, Pa, Pm, Ta, constant

rise, most_rise = larger(pa / Pa, pm / Pm), constant("radial_pressure_limit")

CHECKS = (
    Check(
        "torque",
        say("check-torque"),
        needed=M,
        available=Mt,
        unit="Н·м",
        failure=say("failed-torque", needed=up(M, 1), available=Mt, excess=excess(M, Mt)),
    ),
    Check(
        "axial",
        say("check-axial"),
        when=F,
        needed=thrust,
        available=Ta,
        unit="кН",
        failure=say("failed-axial", needed=up(thrust, 1), available=Ta, excess=excess(thrust, Ta)),
    ),
    Check(
        "radial",
        say("check-radial"),
        when=R,
        needed=rise,
        available=most_rise,
        unit="раза",
        digits=2,
        failure=say("failed-radial", needed=up(rise, 2), available=most_rise),
    ),
)
