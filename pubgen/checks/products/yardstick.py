"""The band that a series and a row's neighbours set for a ratio."""

from bisect import bisect_left, bisect_right
from math import log
from statistics import median

import pandas as pd

from pubgen.checks.products.expectation import Expected
from pubgen.checks.products.ratios import Band, Ratio
from pubgen.checks.products.table import SizeTable

SERIES_SLACK, NEIGHBOUR_SLACK = 0.05, 0.03
"""How far a row may always stray from its series, and from its neighbours, beyond rounding."""
WIDEST_SLACK = 0.15
"""However a series scatters, no more is allowed: a long run of wrong rows must not excuse itself."""
SCATTERS = 2.5
NEIGHBOURS = 2


def in_line(ratio: Ratio, table: SizeTable, fixed_slack: float | None = None) -> Expected:
    """The series' median finds runs of wrong rows; the neighbours find a slip that the series' steps would hide."""
    logs = {index: ratio.log_of(row) for index, row in enumerate(table.rows) if row.keys() >= ratio.powers.keys()}
    sound = [index for index in logs if table.doubted[index].isdisjoint(ratio.powers)]
    if 2 * len(sound) < len(logs):
        sound = list(logs)
    if len(sound) < 3:
        for index in logs:
            if others := [logs[other] for other in sound if other != index]:
                yield index, ratio.within(_around(others, fixed_slack or WIDEST_SLACK), table)
        return

    column = pd.Series([logs[index] for index in sound])
    usual = float(column.median())
    series = _around([usual], fixed_slack or _slack(column - usual, SERIES_SLACK))
    spans = {index: ratio.span(table.rows[index], table) for index in sound}
    sound = [index for index in sound if spans[index][0] <= series.high and spans[index][1] >= series.low]
    if fixed_slack or len(sound) < 3:
        yield from ((index, ratio.within(series, table)) for index in logs)
        return

    peers = {index: _neighbours(index, sound, table) for index in logs}
    local = {index: median(logs[peer] for peer in peers[index]) for index in logs}
    slack = _slack(pd.Series([logs[index] - local[index] for index in sound]), NEIGHBOUR_SLACK)
    for index in logs:
        # Rounding may have moved each neighbour as well, though hardly all of them the same way.
        rounding = min(spans[peer][1] - spans[peer][0] for peer in peers[index]) / 4
        near = _around([logs[peer] for peer in peers[index]], max(slack, rounding))
        band = Band(max(near.low, series.low), near.usual, min(near.high, series.high))
        yield index, ratio.within(band if band.low < band.high else series, table)


def usual_ratio(ratio: Ratio, table: SizeTable) -> float:
    """The series' median, for a ratio of columns that every product has."""
    column = pd.Series(ratio.factor, index=table.frame.index)
    for key, power in ratio.powers.items():
        column *= table.frame[key] ** power
    return float(column.median())


def _around(logs: list[float], slack: float) -> Band:
    return Band(min(logs) - log(1 + slack), median(logs), max(logs) + log(1 + slack))


def _slack(deviations: "pd.Series[float]", least: float) -> float:
    scatter = float(deviations.abs().quantile(0.75, interpolation="lower"))
    return min(max(SCATTERS * scatter, least), WIDEST_SLACK)


def _neighbours(index: int, sound: list[int], table: SizeTable) -> list[int]:
    """The nearest sound rows on both sides; only those built like this one, if there are several."""
    before, after = bisect_left(sound, index), bisect_right(sound, index)
    near = sound[max(before - NEIGHBOURS, 0) : before] + sound[after : after + NEIGHBOURS]
    alike = [other for other in near if table.builds[other] == table.builds[index]]
    return alike if len(alike) > 1 else near
