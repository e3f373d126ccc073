"""The load on one assembly, and the pressures that it makes."""

from pubgen.sizing.algebra.expression import Quantity, choose, given, larger, of_catalog, sqrt
from pubgen.sizing.symbols import D, L, Mt, Pa, Pm, Ta, constant, d

P, n = given("power_kw"), given("speed_rpm")
peak, F, R, B = given("peak_torque_nm"), given("axial_kn"), given("radial_kn"), given("bending_nm")
drive, duty = given("drive"), given("duty")

s = Quantity("s", given("service_factor") | of_catalog("service_factors.highest").at(drive).at(duty), digits=6)
least_s = of_catalog("service_factors.lowest").at(drive).at(duty | "any")

T = Quantity("T", choose(P, constant("power_constant") * P / n, given("torque_nm")), "Н·м")
Td = Quantity("T_d", larger(s * T, peak), "Н·м")
thrust = Quantity("", s * F, "кН")
# A torque and an axial force share the same friction, at right angles to each other (SKF, Tsubaki).
M = Quantity("M", sqrt(Td**2 + (thrust * d / 2) ** 2), "Н·м")
utilization = larger(M / Mt, thrust / Ta)

# Tsubaki.
pa = Quantity("p_a", Pa + constant("radial_constant") * (s * R) / (d * L), "Н/мм²")
pm = Quantity("p_m", Pm + constant("radial_constant") * (s * R) / (D * L), "Н/мм²")
