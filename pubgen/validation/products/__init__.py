"""The series' size tables: every row against the relations, its series and its neighbours."""

from collections import defaultdict
from collections.abc import Iterator

from pubgen.findings.problems import Finding
from pubgen.model.catalog import Draft
from pubgen.model.series import Series
from pubgen.validation import order, standards
from pubgen.validation.products import ratings
from pubgen.validation.products.rows import ExceptionsByProduct, Torques, row_findings
from pubgen.validation.products.table import SizeTable


def size_tables(draft: Draft) -> Iterator[Finding]:
    exceptions = defaultdict(list)
    for accepted in draft.errata.exceptions if draft.errata else ():
        if draft.bolts or not accepted.rule.startswith("bolt-"):
            exceptions[accepted.product].append(accepted)
    torques = {draft.bolts.strength_class: standards.trusted_torques(draft.bolts)} if draft.bolts else {}
    for series in draft.series:
        if series.products:
            yield from _series_findings(series, draft, torques.get(series.screw_class or "", {}), exceptions)


def _series_findings(
    series: Series, draft: Draft, torques: Torques, exceptions: ExceptionsByProduct
) -> Iterator[Finding]:
    table = SizeTable(series)
    findings = list(row_findings(table, torques, exceptions))
    yield from findings
    if draft.method and series.kind.has_rule("friction") and not (findings and len(series.products) < 3):
        yield from ratings.series_friction(table, draft.method)

    # A mistyped diameter has its finding, and is not also out of order or beyond the fits.
    mistyped = {each.product: each.severity for each in findings if each.field in ("d", "D")}
    placed = [product for product in series.products if mistyped.get(product.code) != "error"]
    yield from order.rising_products(placed)
    yield from order.duplicate_sizes(series, placed)
    if draft.fits:
        yield from standards.fits_cover(series, [each for each in placed if each.code not in mistyped], draft.fits)
