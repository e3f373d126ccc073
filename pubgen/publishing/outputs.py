"""The list of everything that a build publishes. Each output is made only when it is asked for."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from pubgen.documents.maker import Press
from pubgen.documents.page_checks import Proofreader
from pubgen.rendering.jobs import DxfJob, Job, PdfJob
from pubgen.rendering.parts import BookJob

Maker = Callable[[], bytes | Job]
_STYLES = ("print/page.css", "parts/common.css", "print/catalog.css")


def documents(press: Press, proofreader: Proofreader, for_printer: bool = False) -> Iterator[tuple[str, Maker]]:
    """The PDFs by their names, the slowest first, so that no worker is left alone with one at the end."""
    styles = (*_STYLES, "print/marks.css") if for_printer else _STYLES

    def job(name: str, template: str, most_pages: int | None = None, **context: Any) -> PdfJob:
        html = press.render(template, **context)
        proofreader.check_characters(name, html)
        return press.job(name, html, styles, most_pages)

    yield "catalog.pdf", lambda: BookJob(job("catalog.pdf", "print/catalog.html"))
    for series in press.book.series:
        name = f"{series.data.code}.pdf"
        yield name, partial(job, name, "print/leaflet.html", series=series)
    if not for_printer:
        for product in press.book.products:
            name = f"{product.data.code}.pdf"
            yield name, partial(job, name, "print/datasheet.html", 1, product=product, series=product.series)


def downloads(press: Press, proofreader: Proofreader) -> dict[str, Maker]:
    """The site's files that take time to make: PDFs, CAD outlines and the workbook."""

    def workbook() -> bytes:
        from pubgen.documents.export import catalog_workbook

        return catalog_workbook(press.book.catalog)

    return {
        **{f"pdf/{name}": make for name, make in documents(press, proofreader)},
        **{f"cad/{part.product.code}.dxf": partial(DxfJob.of, part) for part in press.book.catalog.parts},
        "catalog.xlsx": workbook,
    }
