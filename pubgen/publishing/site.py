"""The site's pages, styles, scripts and fonts."""

from collections.abc import Collection
from typing import Any
from urllib.parse import urlsplit

from pubgen.documents.maker import DocumentMaker
from pubgen.documents.page_checks import PageChecker
from pubgen.documents.pages.addresses import page_address
from pubgen.model.keys import KEYS
from pubgen.publishing.compare_data import compare_data, drawing_files
from pubgen.publishing.search_index import search_index
from pubgen.publishing.selector_data import selector_data
from pubgen.publishing.site_data import product_schema, search_sections
from pubgen.quoting.request_workbook import choice_lists
from pubgen.rendering import fonts
from pubgen.rendering.jobs import Job, WebFontJob

_PAGES = ("index.html", "selector.html", "technical.html", "types.html", "shafts.html", "hub.html")
_ASSETS = "site/assets/"


def page_context(path: str, base_url: str | None = None, served: bool = False) -> dict[str, Any]:
    """What the site's layout needs. `served` says that the quote form is there too."""
    base_url = base_url and base_url.rstrip("/") + "/"
    return {
        "path": path,
        "root": "../" * path.count("/"),
        "base_url": base_url,
        "canonical": base_url and page_address(base_url, path.removesuffix("index.html")),
        "served": served,
        "keys": KEYS,
    }


def site_files(
    maker: DocumentMaker, checker: PageChecker, downloads: Collection[str], base_url: str | None, served: bool = False
) -> dict[str, bytes | Job]:
    """Everything but the downloads, which the pages link to."""
    view, pages, addresses = maker.view, {}, []
    choices = choice_lists(view.catalog)

    def add(path: str, template: str, **own: Any) -> None:
        context = page_context(path, base_url, served)
        if "product" in own:
            own["schema"] = product_schema(own["product"], context["canonical"])
        pages[path] = maker.render(f"site/{template}", **context, **own, downloads=downloads, choices=choices)
        addresses.append(context["canonical"])

    for path in _PAGES:
        add(path, path)
    for series in view.series:
        add(f"series/{series.data.code}.html", "series.html", series=series)
    sections = search_sections(pages)
    for product in view.products:
        add(f"products/{product.data.code}.html", "product.html", product=product, series=product.series)
    add("compare.html", "compare.html")
    add("enquiry.html", "enquiry.html")
    add("search.html", "search.html", sections=sections)

    files: dict[str, bytes | Job] = {**_assets(maker, checker), **view.images}
    index = search_index(view.catalog, sections)
    files["assets/search-index.js"] = maker.render("site/search-index.js", data=index).encode()
    text = "".join(pages.values())
    characters = "".join(sorted(fonts.WEB_CHARACTERS | set(text) - {"\n"}))
    files |= {f"assets/{name[:-4]}.woff2": WebFontJob(name, characters) for name in fonts.FACES}
    known = {*files, *pages, *downloads, *(["quote"] if served else [])}
    checker.check_characters("site", characters)
    for path, markup in pages.items():
        checker.check_links(path, markup, known)

    home = urlsplit(base_url.rstrip("/") + "/").path if base_url else None
    pages["404.html"] = maker.render("site/404.html", home=home)
    if base_url:
        pages["sitemap.xml"] = maker.render("site/sitemap.xml", addresses=addresses)
    return files | {path: markup.encode() for path, markup in pages.items()}


def _assets(maker: DocumentMaker, checker: PageChecker) -> dict[str, bytes]:
    templates = maker.templates
    styles = maker.stylesheets(
        "parts/common.css", "site/site.css", "site/compare.css", "site/enquiry.css", "site/custom.css"
    )
    for sheet in styles:
        checker.check_style(sheet)
    copied = {name: path.read_bytes() for name, path in templates.files.items() if name.startswith(_ASSETS)}
    return {
        "assets/site.css": "".join(sheet.text for sheet in styles).encode(),
        "assets/catalog.js": maker.render("site/catalog.js", data=selector_data(maker.view.catalog)).encode(),
        "assets/compare-data.js": maker.render("site/compare-data.js", data=compare_data(maker.view)).encode(),
        **drawing_files(maker.view),
        **{name.removeprefix("site/"): content for name, content in copied.items()},
    }
