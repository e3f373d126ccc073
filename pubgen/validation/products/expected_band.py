"""The band that a series and a row's neighbours set for a ratio."""

from bisect import bisect_left, bisect_right
from math import log
from statistics import median

import pandas as pd

from pubgen.validation.products.expectation import Expected
from pubgen.validation.products.ratios import Band, Ratio
from pubgen.validation.products.table import SizeTable

SERIES_SLACK, NEIGHBOUR_SLACK = 0.05, 0.03
"""How far a row may always stray from its series, and from its neighbours, beyond rounding."""
SCATTERS = 4
"""A series that scatters is allowed this many times its median deviation..."""
WIDEST_SLACK = 0.15
"""...but no more than this: a long run of wrong rows must not justify itself."""
NEIGHBOURS = 2


def in_line(ratio: Ratio, table: SizeTable, least_slack: float = SERIES_SLACK) -> Expected:
    """Expects a ratio near the series' centre, to find runs of wrong rows, and near its neighbours, for slips."""
    logs = {index: ratio.log_of(row) for index, row in enumerate(table.rows) if row.keys() >= ratio.powers.keys()}
    sound = [index for index in logs if table.is_reference(index, ratio.powers.keys())]
    # Where nearly every row is doubted, the fault is in a whole column, and the rows still compare.
    if 3 * len(sound) < len(logs):
        sound = list(logs)
    if len(sound) < 3:
        for index in logs:
            if others := [logs[other] for other in sound if other != index]:
                yield index, ratio.within(_around(others, max(least_slack, WIDEST_SLACK)), table)
        return

    spans = {index: ratio.span(table.rows[index], table) for index in sound}
    usual = _centre([logs[index] for index in sound])
    series = _around([usual], _slack([_gap(spans[index], usual) for index in sound], least_slack))
    sound = [index for index in sound if spans[index][0] <= series.high and spans[index][1] >= series.low]
    # A ratio that is rough across the series is no finer between neighbours.
    if least_slack > WIDEST_SLACK or len(sound) < 3:
        yield from ((index, ratio.within(series, table)) for index in logs)
        return

    peers = {index: _neighbours(index, sound, table) for index in logs}
    gaps = [_gap(spans[index], median(logs[peer] for peer in peers[index])) for index in sound if peers[index]]
    slack = _slack(gaps, NEIGHBOUR_SLACK)
    for index in logs:
        band = series
        if peers[index]:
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


def _centre(logs: list[float]) -> float:
    """The median of the half that lies closest together, which a run of wrong rows does not pull aside."""
    column, half = pd.Series(sorted(logs)), len(logs) // 2
    last = int(column.diff(half).argmin())
    return float(column.iloc[last - half : last + 1].median())


def _around(logs: list[float], slack: float) -> Band:
    return Band(min(logs) - log(1 + slack), median(logs), max(logs) + log(1 + slack))


def _gap(span: tuple[float, float], usual: float) -> float:
    """The part of a deviation that rounding does not explain."""
    return max(span[0] - usual, usual - span[1], 0)


def _slack(gaps: list[float], least: float) -> float:
    return max(min(SCATTERS * median([0, *gaps]), WIDEST_SLACK), least)


def _neighbours(index: int, sound: list[int], table: SizeTable) -> list[int]:
    """The nearest sound rows on both sides; only those built like this one, if there are several."""
    start, end = bisect_left(sound, index), bisect_right(sound, index)
    before, after = sound[max(start - NEIGHBOURS, 0) : start], sound[end : end + NEIGHBOURS]
    alike = [other for other in before + after if table.builds[other] == table.builds[index]]
    if len(alike) > 1:
        return alike
    # A lone build at the table's end may be the first of a new step.
    return before + after if alike or (before and after) else []
