"""A long PDF that is laid out in parts. They render side by side, and a change renders only its own."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple
from urllib.parse import unquote

from pubgen.findings.problems import BuildError, Finding, Place, say
from pubgen.rendering.jobs import PdfJob

PART_MARK = "<!-- part -->"
LINK_SCHEME = "pubgen:"
"""WeasyPrint drops a link to an anchor that it does not see, so one into another part goes as an address."""

_BODY = re.compile(r"(.*?<body\b[^>]*>)(.*)(</body>.*)", re.S)
_LINK = re.compile(r'<a\b([^>]*?) href="#([^"]+)"')
_SECTION_OR_ANCHOR = re.compile(r'<section\b|\sid="([^"]+)"')
_MOST_ROUNDS = 5


class Extent(NamedTuple):
    """How many pages a part has, and on which of them, from 0, each of its anchors stands."""

    pages: int
    anchors: dict[str, int]


@dataclass(frozen=True)
class PartedPdfJob:
    """A part cannot know its page numbers, so they are guessed, and the parts that were wrong render again."""

    whole: PdfJob

    def run(self) -> bytes:
        rendered: dict[str, bytes] = {}

        def render(parts: Sequence[PdfJob]) -> list[bytes]:
            rendered.update({part.html: part.run() for part in parts if part.html not in rendered})
            return [rendered[part.html] for part in parts]

        return self.run_with(render)

    def run_with(self, render: Callable[[Sequence[PdfJob]], list[bytes]]) -> bytes:
        """`render` is asked for all parts in each round, and should remember those that it has made."""
        from pubgen.rendering.merging import extent, merge

        parts = self.parts()
        for _ in range(_MOST_ROUNDS):
            pdfs = render(parts)
            guessed, parts = parts, self.parts([extent(pdf) for pdf in pdfs])
            if parts == guessed:
                return merge(pdfs)
        raise BuildError(Finding("render", say("pages-unsettled"), Place(self.whole.name)))

    def parts(self, extents: Sequence[Extent] = ()) -> list[PdfJob]:
        """Each link to an anchor gets its page's number as `data-page`. Without extents, a section is a page."""
        match = _BODY.fullmatch(self.whole.html)
        head, body, tail = match.groups() if match else ("", self.whole.html, "")
        bodies = [each for each in body.split(PART_MARK) if each.strip()]
        extents = extents or [_guess(each) for each in bodies]
        starts = [1 + sum(each.pages for each in extents[:index]) for index in range(len(extents))]
        pages = {
            name: start + page
            for start, each in zip(starts, extents, strict=True)
            for name, page in each.anchors.items()
        }
        jobs = []
        for start, own, markup in zip(starts, extents, bodies, strict=True):
            numbering = f"<style>@page :first {{ counter-reset: page {start} }}</style></head>"
            page = head.replace("</head>", numbering, 1) + _numbered(markup, own, pages) + tail
            jobs.append(replace(self.whole, html=page, first_page=start))
        return jobs


def _guess(markup: str) -> Extent:
    sections, anchors = 0, {}
    for name in _SECTION_OR_ANCHOR.findall(markup):
        if name:
            anchors[html.unescape(name)] = max(sections - 1, 0)
        else:
            sections += 1
    return Extent(max(sections, 1), anchors)


def _numbered(markup: str, own: Extent, pages: dict[str, int]) -> str:
    def numbered(link: re.Match[str]) -> str:
        name = unquote(html.unescape(link[2]))
        if name not in pages:  # left for WeasyPrint to report
            return link[0]
        return f'<a{link[1]} data-page="{pages[name]}" href="{"#" if name in own.anchors else LINK_SCHEME}{link[2]}"'

    return _LINK.sub(numbered, markup)
