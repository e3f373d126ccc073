"""Dimensions and torques that a series repeats. A repeated value binds a row only where most of the series keeps it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from statistics import median

from pubgen.findings.problems import Message, say
from pubgen.validation.products.expectation import Expectation, Expected, fixed_sum
from pubgen.validation.products.table import Row, SizeTable

MOST = 2 / 3
UNKNOWN_SCREW_SLACK = 0.08
"""Where a table names no screws, sizes of one contact length may differ by a step in the screw."""


def head_height(table: SizeTable) -> Expected:
    """A cap screw's head is as high as its thread is wide."""
    overall, body = table.series.overall_length, table.series.body_length
    if body is None or body == overall:
        return

    def cause(row: Row) -> Message:
        lengths = {"overall": overall, "body": body, "long": row[overall], "short": row[body]}
        return say("head-height", found=round(row[overall] - row[body], 6), thread=row["screw"], **lengths)

    # Lengths may be printed to the whole millimetre.
    expectation = fixed_sum("head-height", {overall: 1, body: -1, "screw": -1}, 0, cause, slack=0.5)
    rows = {index: row for index, row in enumerate(table.rows) if "screw" in row}
    if sum(map(expectation.holds, rows.values())) >= MOST * len(rows):
        yield from ((index, expectation) for index in rows)


def shared_torque(table: SizeTable) -> Expected:
    """Checks that screws of the same thread have the same tightening torque."""
    threads = [row.get("screw") if "Tv" in row else None for row in table.rows]
    groups = _groups(threads)

    def expect(usual: float, model: int) -> Expectation:
        def cause(row: Row) -> Message:
            return say(
                "shared-torque", Tv=row["Tv"], other=table.series.products[model].code, usual=usual, thread=row["screw"]
            )

        same, thread = fixed_sum("shared-torque", {"Tv": 1}, usual, cause), threads[model]
        # It may be the thread that is mistyped, and with another thread the row leaves this group.
        return replace(same, holds=lambda row: row["screw"] != thread or same.holds(row))

    values = [row.get("Tv", 0) for row in table.rows]
    return _shared(table, "Tv", groups, values, [row.get("screw", 1) ** 3 for row in table.rows], expect)


def shared_dimensions(table: SizeTable) -> Expected:
    """Sizes that are built alike have the same lengths, and further diameters that keep in step with D or d."""
    groups = _groups(table.builds)
    for key in table.series.dimensions:
        if key != table.series.contact_length:
            yield from _shared_dimension(table, key, groups)


def _shared_dimension(table: SizeTable, key: str, groups: list[list[int]]) -> Expected:
    offsets = {base: [round(row[key] - row.get(base, 0), 6) for row in table.rows] for base in ("", "D", "d")}
    base = max(offsets, key=lambda base: _agreement(groups, offsets[base]))

    def expect(usual: float, model: int) -> Expectation:
        def cause(row: Row) -> Message:
            name, found = f"{key} − {base}" if base else key, round(row[key] - row.get(base, 0), 6)
            return say("shared-dimension", name=name, found=found, other=table.series.products[model].code, usual=usual)

        slack = 0 if "screw" in table.frame else UNKNOWN_SCREW_SLACK * abs(usual)
        return fixed_sum("shared-dimension", {key: 1, base: -1} if base else {key: 1}, usual, cause, slack)

    scales = [1 if base else row[table.series.contact_length] for row in table.rows]
    return _shared(table, key, groups, offsets[base], scales, expect)


def _shared(
    table: SizeTable,
    key: str,
    groups: list[list[int]],
    values: Sequence[float],
    scales: Sequence[float],
    expect: Callable[[float, int], Expectation],
) -> Expected:
    """Expects each group's commonest value. Sound rows count first; a tie goes to the usual proportion."""
    if _agreement(groups, values) < MOST:
        return
    proportion = median(values[index] / scales[index] for group in groups for index in group)
    for group in groups:
        votes = Counter(values[index] for index in group)
        sound = Counter(values[index] for index in group if key not in table.doubted[index])
        ranks = {
            index: (sound[values[index]], votes[values[index]], -abs(values[index] / scales[index] - proportion))
            for index in group
        }
        model = max(ranks, key=ranks.__getitem__)
        expectation = expect(values[model], model)
        yield from ((index, expectation) for index in group)


def _groups(labels: Sequence[Hashable]) -> list[list[int]]:
    groups = defaultdict(list)
    for index, label in enumerate(labels):
        if label is not None:
            groups[label].append(index)
    return [group for group in groups.values() if len(group) > 1]


def _agreement(groups: list[list[int]], values: Sequence[float]) -> float:
    """The share of rows that repeat a value of their group, of those that could."""
    repeats = sum(len(group) - len({values[index] for index in group}) for group in groups)
    return repeats / max(sum(len(group) - 1 for group in groups), 1)
