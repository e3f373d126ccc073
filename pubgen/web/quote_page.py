"""The quote form's page. Every button posts the whole form, so it works without JavaScript."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from pathlib import PureWindowsPath

from flask import Blueprint, Response, request

from pubgen.applications.files import read_application
from pubgen.documents.maker import DocumentMaker
from pubgen.findings.errors import PubgenError
from pubgen.findings.problems import Finding, say
from pubgen.formats import limits
from pubgen.formats.registry import offered_suffixes
from pubgen.publishing.site import page_context
from pubgen.quoting import reopening
from pubgen.quoting.request_workbook import choice_lists, request_workbook
from pubgen.quoting.results_workbook import results_workbook
from pubgen.quoting.sheet import Sheet
from pubgen.sizing.quotes import group_quotes, size_application
from pubgen.web.form import FORM_POSITIONS, PositionForm, QuoteForm, filled_form, parse_form
from pubgen.web.guard import Guard, RefusedError
from pubgen.web.responses import download, sentence, status_of, with_status
from pubgen.web.served_catalog import ServedCatalog


def quote_routes(served: ServedCatalog, guard: Guard) -> Blueprint:
    routes = Blueprint("quote", __name__)

    @routes.route("/quote", methods=["GET", "POST"])
    def quote() -> Response:
        # While the source has errors, the last good templates still give back what was typed.
        page = _Page(served, served.snapshot.maker if served.snapshot else served.maker, parse_form(request.form))
        try:
            if request.method == "POST":
                with guard.queue():
                    if response := page.act(request.form.get("action", "size")):
                        return response
        except PubgenError as error:
            page.problems += error.findings
            return with_status(page.render(), status_of(error))
        return page.render()

    @routes.get("/request.xlsx")
    def blank() -> Response:
        return download(request_workbook(served.maker.view.catalog), "Заявка.xlsx")

    return routes


@dataclass
class _Page:
    served: ServedCatalog
    maker: DocumentMaker
    quotes: list[QuoteForm]
    problems: list[Finding] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)

    def act(self, action: str) -> Response | None:
        """A download, or None to show the page again."""
        self.maker = self.served.maker
        verb, *numbers = action.split("-")
        indices = [int(number) for number in numbers if re.fullmatch("[0-9]{1,3}", number)]
        target = self.quotes[indices[0]] if indices and indices[0] < len(self.quotes) else None
        self.check_length(1 if verb == "add" else 0)
        if verb == "add" and target:
            target.positions.append(PositionForm())
        elif verb == "remove" and target and len(indices) == 2:
            del target.positions[indices[1] : indices[1] + 1]
            self.quotes = [quote for quote in self.quotes if quote.positions]
        self.take_upload(required=verb == "upload")
        for quote in self.quotes:
            if verb in ("size", "pdf", "all") or not all(position.is_blank for position in quote.positions):
                quote.size(self.maker.view.catalog)
        if verb == "pdf" and target and not target.has_errors and (sheet := self.sheet(target)):
            return download(self.served.renderer.run(sheet.pdf_job()), f"{sheet.name}.pdf")
        return self.archive() if verb == "all" else None

    def check_length(self, more: int) -> None:
        if sum(len(quote.positions) for quote in self.quotes) + more > FORM_POSITIONS:
            raise RefusedError(413, "limit", say("too-many-positions", limit=FORM_POSITIONS))

    def take_upload(self, required: bool) -> None:
        upload = request.files.get("file")
        if upload is None or not upload.filename:
            if required:
                raise RefusedError(400, "file", say("no-upload"))
            return
        catalog, name = self.maker.view.catalog, PureWindowsPath(upload.filename).name[-100:]
        application, issued = read_application(upload.read(limits.FILE_BYTES + 1), name, catalog)
        self.quotes = [quote for quote in self.quotes if not quote.is_blank]
        self.check_length(len(application.entries))
        outcomes = size_application(application, catalog)
        self.quotes += map(filled_form, group_quotes(outcomes, application.unread_columns))
        self.notices += application.warnings
        if issued:
            self.notices += [Finding("sheet", each) for each in reopening.compare(issued, outcomes, catalog).messages]

    def sheet(self, quote: QuoteForm) -> Sheet | None:
        return Sheet(quote.sized, self.maker) if quote.sized and quote.sized.results else None

    def archive(self) -> Response:
        """Every quote's sheet and the results workbook. A bad position is listed in both, and stops no other."""
        outcomes = [outcome for quote in self.quotes if quote.sized for outcome in quote.sized.outcomes]
        with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
            archive.writestr("Результаты.xlsx", results_workbook(outcomes))
            for number, sheet in enumerate(filter(None, map(self.sheet, self.quotes)), 1):
                archive.writestr(f"{number}. {sheet.name}.pdf", self.served.renderer.run(sheet.pdf_job()))
        return download(content.getvalue(), "Расчёты.zip")

    def render(self) -> Response:
        for sheet in filter(None, map(self.sheet, self.quotes)):
            self.notices += sheet.warnings(pdf=True)
        markup = self.maker.render(
            "site/quote.html",
            **page_context("quote", served=True),
            quotes=self.quotes or [QuoteForm(positions=[PositionForm()])],
            problems=[sentence(each) for each in self.problems],
            notices=[sentence(each) for each in self.notices],
            upload_suffixes=offered_suffixes(),
            choices=choice_lists(self.maker.view.catalog),
        )
        return Response(markup)
