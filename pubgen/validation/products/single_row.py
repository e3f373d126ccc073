"""What holds for a row whatever its neighbours say: its geometry, its code, and its screws' torque."""

from collections.abc import Mapping
from itertools import groupby, pairwise

from pubgen.findings.problems import say
from pubgen.model.codes import coded_sizes, is_code_pattern, product_code
from pubgen.model.spelling import latin
from pubgen.validation.products.expectation import Estimate, Expectation, Expected
from pubgen.validation.products.table import Row, SizeTable

JUST_BELOW = 0.9
"""Makers round a screw's torque down from the standard table, by less than a tenth."""


def geometry(table: SizeTable) -> Expected:
    series = table.series
    roles = (series.contact_length, series.body_length, series.overall_length)
    lengths = [key for key, _ in groupby(filter(None, roles))]
    wall = Expectation(
        "geometry",
        "error",
        ("d", "D"),
        lambda row: row["d"] < row["D"],
        lambda row: say("no-wall", d=row["d"], D=row["D"]),
    )
    for expectation in (wall, *(_no_longer(inner, outer) for inner, outer in pairwise(lengths))):
        yield from ((index, expectation) for index in range(len(table.rows)))


def code_spells_size(table: SizeTable) -> Expected:
    pattern = table.series.code_pattern
    if pattern and is_code_pattern(pattern):
        # A look-alike has its own finding.
        yield from enumerate(_spelled(latin(pattern), latin(product.code)) for product in table.series.products)


def bolt_torque(table: SizeTable, torques: Mapping[float, float | None]) -> Expected:
    """`torques` is the bolt table, if it is of the class of the series' screws."""

    def share(row: Row) -> float:
        return row["Tv"] / (torques.get(row["screw"]) or row["Tv"])

    def figures(row: Row) -> dict[str, object]:
        return {"Tv": row["Tv"], "thread": row["screw"], "limit": torques.get(row["screw"])}

    keys = ("Tv", "screw")
    expectations = (
        Expectation(
            "bolt-torque", "error", keys, lambda row: share(row) <= 1, lambda row: say("torque-above", **figures(row))
        ),
        Expectation(
            "bolt-torque",
            "warning",
            keys,
            lambda row: share(row) >= JUST_BELOW,
            lambda row: say("torque-below", **figures(row)),
        ),
        Expectation(
            "bolt-size",
            "warning",
            ("screw",),
            lambda row: row["screw"] in torques,
            lambda row: say("bolt-unlisted", thread=row["screw"]),
        ),
    )
    for index, row in enumerate(table.rows if torques else ()):
        yield from ((index, each) for each in expectations if row.keys() >= set(each.keys))


def _no_longer(inner: str, outer: str) -> Expectation:
    return Expectation(
        "geometry",
        "error",
        (inner, outer),
        lambda row: row[inner] <= row[outer],
        lambda row: say("lengths-order", inner=inner, length=row[inner], outer=outer, limit=row[outer]),
    )


def _spelled(pattern: str, code: str) -> Expectation:
    def right(row: Row) -> str | None:
        return product_code(pattern, row["d"], row["D"])

    return Expectation(
        "code-pattern",
        "error",
        ("code", *(key for key in "dD" if "{" + key in pattern)),
        lambda row: right(row) == code,
        lambda row: say("code-differs", d=row["d"], D=row["D"], right=right(row), pattern=pattern),
        lambda row, key: Estimate(0, (coded_sizes(pattern, code) or {}).get(key, row[key])),
    )
