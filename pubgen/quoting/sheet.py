"""A quote's calculation sheet, as an HTML page and as a PDF job."""

import datetime
import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil
from typing import NamedTuple

from markupsafe import Markup, escape

from pubgen.documents import wording
from pubgen.documents.calculation.math_markup import has_fraction
from pubgen.documents.explanation import Explanation
from pubgen.documents.maker import DocumentMaker
from pubgen.documents.typography import at_most, number, percent
from pubgen.documents.unread import SHOWN_ITEMS, by_item, one_line, unread_of, waived_of
from pubgen.findings.errors import InputError
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.findings.wording import words
from pubgen.formats import limits
from pubgen.formats.issued_sheet import APPLICATION_FILE, RESULT_FILE, SHEET_MARK, SHEET_VERSION
from pubgen.model.application import APPLICATION_VERSION, Application, given_keys
from pubgen.model.kinds import PartKind
from pubgen.model.series import Product
from pubgen.quoting.answers import result_json
from pubgen.quoting.reopening import stresses
from pubgen.quoting.sheet_folder import safe_name
from pubgen.rendering import fonts
from pubgen.rendering.jobs import Attachment, PdfJob
from pubgen.sizing import METHOD_VERSION
from pubgen.sizing.loads import has_load
from pubgen.sizing.quotes import Outcome, Quote, group_quotes, size_application
from pubgen.sizing.result import Result
from pubgen.version import __version__

# Layout holds a whole document in memory. A longer quote gets its summary alone, and a longer one still no PDF.
DETAILED_POSITIONS = 100
PDF_POSITIONS = 1000
# In the lines that `_lines` counts: what every sheet has, and what a page holds in the usual and in smaller type.
_FIXED_LINES, _PAGE_LINES, _COMPACT_PAGE_LINES = 44, 48, 62
_LISTED_IN_SUMMARY = 4
_UNREAD_IN_SUMMARY = 40
_STYLES = ("print/page.css", "parts/common.css", "print/sheet.css")
_SMALLER_TYPE, _NO_FIGURES = "print/sheet-compact.css", "print/no-mounting-figures.css"
# A longer quote is not worth a second layout for the sake of one page.
_REFITTED_POSITIONS = 3


class SummaryRow(NamedTuple):
    name: str | None
    verdict: str
    result: Result | None = None
    quantity: str = "—"
    code: str = "—"
    size: str = "—"
    utilization: str = "—"
    peak: str = "—"


def _summary_row(outcome: Outcome) -> SummaryRow:
    result = outcome.result
    verdict = words(wording.verdict(result), "ru")
    if not isinstance(result, Result):
        return SummaryRow(result.name, f"{verdict} (строка {outcome.entry.line})" if outcome.entry.line else verdict)
    start = (result.position.name, verdict, result, number(result.position.quantity))
    if result.status == "listed":
        codes = [each.code for each in result.candidates]
        more = " и другие" if len(codes) > _LISTED_IN_SUMMARY else ""
        return SummaryRow(*start)._replace(verdict=f"{verdict}: {', '.join(codes[:_LISTED_IN_SUMMARY])}{more}")
    if result.selected is None:
        return SummaryRow(*start)
    product = result.selected.part.product
    utilization = percent(result.selected.utilization) if result.value(has_load) else "—"
    size = f"{number(product.d)} × {number(product.D)}"
    if (shaft := result.selected.part.shaft) != product.d:
        size += f", вал {number(shaft)}"
    return SummaryRow(*start, product.code, size, utilization, at_most(result.peak_limit_nm or 0))


def _conditions(explained: Explanation) -> list[Message]:
    """The summary's table gives the greatest peak, so its words are repeated only where it has conditions."""
    peak = explained.peak if len(explained.peak) > 1 else []
    return wording.reviews(explained.result, with_unread=False) + explained.requirements + peak + explained.ways_out


def _unread_tables(quote: Quote) -> Iterator[tuple[str, list[tuple[str, str]], int]]:
    """For the summary: a title, each item once with its positions, and the number of items left off."""
    titles = {
        "Не распознано в заявке и в расчёте не учтено": unread_of,
        "Отмечено составителем как проверенное": waived_of,
    }
    for title, items_of in titles.items():
        if rows := by_item(items_of(each.result) for each in quote.outcomes):
            shown = [(one_line(item), numbers) for item, numbers in rows[:_UNREAD_IN_SUMMARY]]
            yield title, shown, len(rows) - len(shown)


def _lines(quote: Quote, explained: Explanation) -> float:
    """A rough count of the lines that vary from one sheet to another."""
    position, heading = explained.result.position, quote.heading
    typed = (heading.quote, heading.customer, heading.author, position.name, position.note, *quote.unread_columns[:10])
    unread = " ".join(map(one_line, (*position.unread[:SHOWN_ITEMS], *position.waived[:SHOWN_ITEMS])))
    steps = [step for stage in explained.stages for step in stage.steps]
    worked = sum(2 if has_fraction(step.equation) else 1.1 for step in steps) + 1.3 * len(explained.checks)
    remarks = explained.requirements + explained.reviews + explained.assumptions + explained.peak
    blocks = 13 * (len(explained.comparisons) + bool(position.drum_load_kn)) + 3 * bool(explained.requirements)
    text = len(explained.inputs) + sum(0.5 + len(text) / 50 for text in typed if text)
    extra = len(explained.differences) + len(explained.unprinted)
    return worked + 2 * (len(explained.others) + len(remarks)) + extra + blocks + text + len(unread) / 90


def _is_compact(quote: Quote, explained: Explanation) -> bool:
    """Smaller type is used where it saves a page."""
    lines = _FIXED_LINES + _lines(quote, explained)
    return ceil(lines / _COMPACT_PAGE_LINES) < ceil(lines / _PAGE_LINES)


@dataclass
class Sheet:
    quote: Quote
    maker: DocumentMaker
    fallback_name: str = ""
    """Names the files of a quote that has no number."""

    def __post_init__(self) -> None:
        heading = self.quote.heading
        self.name = safe_name(heading.quote or self.fallback_name)
        self.date = heading.date or datetime.date.today()
        self.quote = replace(self.quote, heading=replace(heading, date=self.date))
        self.is_detailed = len(self.quote.outcomes) <= DETAILED_POSITIONS

    @cached_property
    def _positions(self) -> list[tuple[int, Explanation]]:
        numbered = enumerate(self.quote.outcomes if self.is_detailed else (), 1)
        explain = self.maker.view.explain
        return [(index, explain(each.result)) for index, each in numbered if isinstance(each.result, Result)]

    @cached_property
    def _compact(self) -> bool:
        return len(self.quote.outcomes) == 1 and _is_compact(self.quote, self._positions[0][1])

    def _only_fitted(self, kind: PartKind) -> Product | None:
        """The product whose screws and torque hold for every position of this kind, if there is one."""
        chosen = ((each, each.result.selected) for _, each in self._positions)
        fitted = [each.fitted_product for each, selected in chosen if selected and selected.part.series.kind is kind]
        return fitted[0] if len({(each.screws, each.Tv) for each in fitted}) == 1 else None

    @cached_property
    def _markup(self) -> str:
        positions = self._positions
        conditions = ((index, _conditions(each)) for index, each in positions)
        return self.maker.render(
            "print/sheet.html",
            quote=self.quote,
            detailed=self.is_detailed,
            version=__version__,
            summary=map(_summary_row, self.quote.outcomes),
            positions=positions,
            compact=self._compact,
            only_fitted=self._only_fitted,
            conditions=[(index, messages) for index, messages in conditions if messages],
            unread_tables=list(_unread_tables(self.quote)),
            sheet_mark=Markup(SHEET_MARK),
        )

    def html(self) -> bytes:
        """The page with its styles inside, so that it can be mailed alone."""
        styles = self.maker.stylesheets("parts/common.css", "print/sheet.css", "print/sheet-screen.css")
        inline = "".join(f"<style>\n{sheet.text}</style>\n" for sheet in styles)
        return self._markup.replace("</head>", inline + "</head>", 1).encode()

    @cached_property
    def _missing(self) -> list[str]:
        return fonts.missing_characters(self._markup, self.maker.own_fonts)

    def warnings(self, pdf: bool) -> list[Finding]:
        return self._warnings(self._missing if pdf else [])

    def input_warnings(self) -> list[Finding]:
        """Those that the typed text would cause in the PDF, found without making the sheet."""
        records = (given_keys(self.quote.heading), *(given_keys(each.position) for each in self.quote.results))
        values = [*(value for each in records for value in each.values()), *self.quote.unread_columns]
        items = (item for value in values for item in (value if isinstance(value, list) else [value]))
        text = " ".join(one_line(item, limits.TEXT_LENGTH) for item in items if isinstance(item, str))
        return self._warnings(fonts.missing_characters(escape(text), self.maker.own_fonts))

    def _warnings(self, missing: list[str]) -> list[Finding]:
        messages = []
        if not self.is_detailed:
            messages.append(say("summary-only", count=len(self.quote.outcomes), limit=DETAILED_POSITIONS))
        if lost := [sign for sign in missing if not fonts.stand_in(sign)]:
            messages.append(say("glyph-replaced", signs=[f"{sign} (U+{ord(sign):04X})" for sign in lost[:10]]))
        return [Finding("sheet", message, Place(self.name), "warning") for message in messages]

    def pdf_job(self) -> PdfJob:
        if (count := len(self.quote.outcomes)) > PDF_POSITIONS:
            message = say("too-long-for-pdf", count=count, limit=PDF_POSITIONS)
            raise InputError(Finding("limit", message, Place(self.name), field="positions"))
        markup = fonts.with_stand_ins(self._markup, self._missing)
        # Where the count of lines already calls for smaller type, a layout in the usual type is spared.
        at_once, later = ((_SMALLER_TYPE,), ()) if self._compact else ((), (_SMALLER_TYPE,))
        has_figures = any(result.selected for result in self.quote.results)
        job = self.maker.job(f"{self.name}.pdf", markup, _STYLES + at_once)
        savers = self.maker.stylesheets(*later, *[_NO_FIGURES] * has_figures) if count <= _REFITTED_POSITIONS else ()
        return replace(job, attachments=self._attachments(), page_savers=savers)

    def _attachments(self) -> tuple[Attachment, ...]:
        results = self.quote.results
        application = {
            "version": APPLICATION_VERSION,
            **given_keys(self.quote.heading),
            "positions": [given_keys(result.position) for result in results],
        }
        answer = {
            "version": SHEET_VERSION,
            "pubgen": __version__,
            "method": METHOD_VERSION,
            "fingerprint": self.maker.view.catalog.fingerprint,
            "unread_columns": self.quote.unread_columns,
            "positions": [result_json(result) for result in results],
            "numbers": [index for index, each in enumerate(self.quote.outcomes, 1) if isinstance(each.result, Result)],
            "left_out": len(self.quote.outcomes) - len(results),
            "stresses": [stresses(result.selected) if result.selected else {} for result in results],
        }
        return tuple(
            Attachment(name, json.dumps(content, ensure_ascii=False, indent=1).encode(), relationship, self.date)
            for name, content, relationship in (
                (APPLICATION_FILE, application, "Source"),
                (RESULT_FILE, answer, "Data"),
            )
        )


def only_sheet(application: Application, maker: DocumentMaker) -> Sheet:
    """The sheet of an application that must be one whole quote."""
    outcomes = size_application(application, maker.view.catalog)
    if findings := [each for _, result in outcomes if not isinstance(result, Result) for each in result.findings]:
        raise InputError(*findings)
    quote, *others = group_quotes(outcomes, application.unread_columns)
    if others:
        raise InputError(Finding("input", say("one-quote-only"), field="quote"))
    return Sheet(quote, maker)
