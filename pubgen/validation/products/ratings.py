"""The relations between a product's ratings, its size and its screws."""

from collections.abc import Iterator
from math import log, pi

from pubgen.findings.problems import Finding, Message, say
from pubgen.model.tables import Method
from pubgen.validation.products.expectation import Expected
from pubgen.validation.products.expected_band import in_line, usual_ratio
from pubgen.validation.products.ratios import Band, Ratio
from pubgen.validation.products.table import Row, SizeTable

CUT_DIGITS = 0.02
"""Makers cut digits off as often as they round, and work one rating out from another that is already rounded."""
BALANCE_SLACK = 0.12
"""The rings' lengths on shaft and hub set the balance, so it steps from one build to the next."""
MASS_SLACK = 0.5
"""Collars and screw heads make mass a rough measure, good for a slipped point or a wrong unit."""
FRICTION_FACTOR = 2.5
"""Makers' margins keep the implied friction within this factor of the stated one."""


def axial_load(table: SizeTable) -> Expected:
    """Checks Ta = 2·Mt/d, since both ratings come from the same friction force."""
    shaft = "D1" if table.series.kind.has_column("ratings") and "D1" in table.series.dimensions else "d"

    def cause(row: Row, found: float, _usual: float) -> Message:
        return say("axial-load", Mt=row["Mt"], d=row[shaft], implied=_short(found * row["Ta"]), Ta=row["Ta"])

    ratio = Ratio("axial-load", 2, {"Mt": 1, shaft: -1, "Ta": -1}, cause)
    expectation = ratio.within(Band(log(1 - CUT_DIGITS), 0, log(1 + CUT_DIGITS)), table, "error")
    yield from ((index, expectation) for index in range(len(table.rows)))


def pressure_balance(table: SizeTable) -> Expected:
    """Checks that Pm·D / (Pa·d) is steady in the series, since one radial force acts on shaft and hub."""

    def cause(row: Row, found: float, usual: float) -> Message:
        return say("pressure-balance", Pa=row["Pa"], Pm=row["Pm"], found=_short(found), usual=_short(usual))

    return in_line(Ratio("pressure-balance", 1, {"Pm": 1, "D": 1, "Pa": -1, "d": -1}, cause), table, BALANCE_SLACK)


def screw_force(table: SizeTable) -> Expected:
    """The grip grows with the screws' force, which is in proportion to screws·Tv/M."""

    def cause(row: Row, found: float, usual: float) -> Message:
        screws = {"screws": row["screws"], "thread": row["screw"], "Tv": row["Tv"]}
        return say("screw-force", Ta=row["Ta"], found=_short(found), usual=_short(usual), **screws)

    return in_line(Ratio("screw-force", 1, {"Ta": 1, "screws": -1, "Tv": -1, "screw": 1}, cause), table)


def friction(table: SizeTable) -> Expected:
    return in_line(_friction(table), table)


def mass(table: SizeTable) -> Expected:
    """Mass against the volume of the ring."""
    length = table.series.body_length or table.series.overall_length

    def cause(row: Row, found: float, usual: float) -> Message:
        return say("mass-out-of-line", mass=row["mass"], usual=_short(row["mass"] * usual / found))

    def volume(row: Row) -> float:
        return abs(row["D"] ** 2 - row["d"] ** 2) * row[length] or 1

    return in_line(Ratio("mass", 1, {"mass": 1}, cause, volume), table, MASS_SLACK)


def series_friction(table: SizeTable, method: Method) -> Iterator[Finding]:
    """Compares the series' implied friction with the method's, which finds a column that is wrong throughout."""
    series, found = table.series, usual_ratio(_friction(table), table)
    if not method.friction_oiled / FRICTION_FACTOR <= found <= method.friction_dry * FRICTION_FACTOR:
        stated = (method.friction_oiled, method.friction_dry)
        message = say(
            "series-friction", series=series.code, found=_short(found), stated=stated, key=series.contact_length
        )
        yield Finding("series-friction", message, series.place("contact_length"), "warning")


def _friction(table: SizeTable) -> Ratio:
    """μ = Ta / (π·D·L·Pm), or by d and Pa for a part that has no hub pressure."""
    length = table.series.contact_length
    diameter, pressure = ("D", "Pm") if table.series.kind.has_column("Pm") else ("d", "Pa")

    def cause(row: Row, found: float, usual: float) -> Message:
        cells = {"Ta": row["Ta"], "Pm": row[pressure], "D": row[diameter], "key": length, "length": row[length]}
        return say("friction", found=_short(found), usual=_short(usual), **cells)

    return Ratio("friction", 1000 / pi, {"Ta": 1, diameter: -1, length: -1, pressure: -1}, cause)


def _short(value: float) -> float:
    return float(f"{value:.3g}")
