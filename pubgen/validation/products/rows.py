"""Runs the row rules over one series, and gives each faulty row one finding."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from pubgen.findings.problems import Finding
from pubgen.model.editorial import AcceptedFinding
from pubgen.validation.products import ratings, repeated_values, single_row
from pubgen.validation.products.diagnosis import common_finding, row_finding, suspects
from pubgen.validation.products.exceptions import apply_exceptions
from pubgen.validation.products.expectation import Expectation, Expected
from pubgen.validation.products.table import SizeTable

Torques = Mapping[float, float | None]
ExceptionsByProduct = Mapping[str, Sequence[AcceptedFinding]]
ByRow = dict[int, list[Expectation]]


def row_rules(torques: Torques) -> dict[str, Callable[[SizeTable], Expected]]:
    """The rules by the names that a kind of part lists."""
    # The surest rules come first, so that a row which they doubt is no reference for the later ones.
    return {
        "geometry": single_row.geometry,
        "code-pattern": single_row.code_spells_size,
        "axial-load": ratings.axial_load,
        "bolt-torque": partial(single_row.bolt_torque, torques=torques),
        "head-height": repeated_values.head_height,
        "pressure-balance": ratings.pressure_balance,
        "screw-force": ratings.screw_force,
        "friction": ratings.friction,
        "mass": ratings.mass,
        "shared-torque": repeated_values.shared_torque,
        "shared-dimension": repeated_values.shared_dimensions,
    }


def row_findings(table: SizeTable, torques: Torques, exceptions: ExceptionsByProduct) -> Iterator[Finding]:
    for pinned, product in zip(table.pinned, table.series.products, strict=True):
        pinned.update(key for accepted in exceptions.get(product.code, ()) for key in accepted.values)
    expected, broken = _judge(table, torques)
    applied = [
        apply_exceptions(product, broken[index], exceptions.get(product.code, ()))
        for index, product in enumerate(table.series.products)
    ]
    standing = {index: [each for each in broken[index] if each not in applied[index].waived] for index in broken}
    for group in _with_common_cause(table, standing):
        yield common_finding(table, group, standing[group[0]][0])
        standing |= {index: [] for index in group}
    for index, accepted in enumerate(applied):
        yield from accepted.findings
        if standing[index]:
            binding = [each for each in expected[index] if each not in accepted.waived]
            # A row that was odd before its exception lapsed would point at the wrong cell.
            found = {} if accepted.findings else suspects(table, index, binding, standing[index], accepted.pinned)
            yield row_finding(table, index, standing[index], found)


def _judge(table: SizeTable, torques: Torques) -> tuple[ByRow, ByRow]:
    """Each row's expectations, and those of them that it breaks."""
    expected: ByRow = {index: [] for index in range(len(table.rows))}
    broken: ByRow = {index: [] for index in expected}
    for name, rule in row_rules(torques).items():
        if not table.series.kind.has_rule(name):
            continue
        for index, expectation in list(rule(table)):
            expected[index].append(expectation)
            if not expectation.holds(table.rows[index]):
                broken[index].append(expectation)
                table.doubted[index].update(expectation.keys)
    return expected, broken


def _with_common_cause(table: SizeTable, broken: ByRow) -> list[list[int]]:
    """Groups of rows that one thing outside them fails: the bolt table, or a column's unit, role or pattern."""
    by_bolt, by_column = defaultdict(list), defaultdict(list)
    for index, (only,) in ((index, each) for index, each in broken.items() if len(each) == 1):
        if only.rule.startswith("bolt-"):
            by_bolt[repr(only.cause(table.rows[index]))].append(index)
        elif only.severity == "error":
            by_column[only.rule, only.keys].append(index)
    most = max(len(table.rows) / 2, 2)
    return [
        *(group for group in by_bolt.values() if len(group) > 1),
        *(group for group in by_column.values() if len(group) > most),
    ]
