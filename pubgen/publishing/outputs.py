"""The list of everything that a build publishes. Each output is made only when it is asked for."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from pubgen.documents.maker import DocumentMaker
from pubgen.documents.page_checks import PageChecker
from pubgen.documents.questionnaire import QUESTIONNAIRE_FORM
from pubgen.model.catalog import Catalog
from pubgen.publishing.archive import Archive
from pubgen.rendering.jobs import DxfJob, Job, PartedPdfJob, PdfJob, Press, StepJob
from pubgen.rendering.toolchain import can_make_models

MakeOutput = Callable[[], bytes | Job | Archive]
_STYLES = ("print/page.css", "parts/common.css", "print/catalog.css", "print/questionnaire.css")


def documents(
    maker: DocumentMaker, checker: PageChecker, for_printer: bool = False
) -> Iterator[tuple[str, MakeOutput]]:
    """The PDFs by their names, the slowest first, so that no worker is left alone with one at the end."""
    styles = (*_STYLES, "print/marks.css", "print/press.css") if for_printer else _STYLES

    def job(name: str, template: str, most_pages: int | None = None, **context: Any) -> PdfJob:
        html = maker.render(template, **context)
        checker.check_characters(name, html)
        savers = maker.stylesheets("print/datasheet-tight.css", "print/no-mounting-figures.css") if most_pages else ()
        return replace(maker.job(name, html, styles, most_pages), page_savers=savers)

    def for_press(name: str, template: str, **context: Any) -> PartedPdfJob:
        catalog, html = maker.view.catalog, maker.render(template, **context)
        spare = maker.render("print/spare-pages.html", has_questionnaire='id="questionnaire"' in html)
        checker.check_characters(name, html + spare)
        inks = catalog.edition.press.accent
        press = Press(maker.view.accent, inks.shares if inks else None, catalog.press_profile, spare)
        whole = replace(maker.job(name, html + spare, styles), html=html)  # with the spare pages' pictures
        return PartedPdfJob(whole, press, is_short=name != "catalog.pdf")

    if for_printer:
        yield "catalog.pdf", partial(for_press, "catalog.pdf", "print/catalog.html")
    else:
        yield "catalog.pdf", lambda: PartedPdfJob(job("catalog.pdf", "print/catalog.html"))
    for series in maker.view.series:
        name = f"{series.data.code}.pdf"
        yield name, partial(for_press if for_printer else job, name, "print/leaflet.html", series=series)
    if not for_printer:
        for product in maker.view.products:
            name = f"{product.data.code}.pdf"
            yield name, partial(job, name, "print/datasheet.html", 1, product=product, series=product.series)


def downloads(maker: DocumentMaker, checker: PageChecker) -> dict[str, MakeOutput]:
    """The site's files that take time to make: PDFs, CAD files and the workbook."""

    def questionnaire() -> PdfJob:
        name, html = "questionnaire.pdf", maker.render("print/questionnaire.html")
        checker.check_characters(name, html)
        return replace(maker.job(name, html, _STYLES, 1), form=QUESTIONNAIRE_FORM)

    def workbook() -> bytes:
        from pubgen.documents.catalog_workbook import catalog_workbook

        return catalog_workbook(maker.view.catalog)

    return {
        **{f"pdf/{name}": make for name, make in documents(maker, checker)},
        maker.view.questionnaire_path: questionnaire,
        **_cad_files(maker.view.catalog),
        "catalog.xlsx": workbook,
    }


def _cad_files(catalog: Catalog) -> dict[str, MakeOutput]:
    kinds: dict[str, type[DxfJob | StepJob]] = (
        {"dxf": DxfJob, "step": StepJob} if can_make_models() else {"dxf": DxfJob}
    )
    files: dict[str, MakeOutput] = {}
    members: dict[str, list[str]] = {}
    for part in catalog.parts:
        for suffix, kind in kinds.items():
            name = f"cad/{part.product.code}.{suffix}"
            files[name] = partial(kind.of, part)
            members.setdefault(part.series.code, []).append(name)
    return files | {f"cad/{code}.zip": partial(Archive, tuple(names)) for code, names in members.items()}
