"""Joins WeasyPrint's PDFs into one, with their tags, bookmarks and links. The first gives the metadata."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import pairwise
from typing import Any
from urllib.parse import unquote

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf

from pubgen.rendering.parts import LINK_SCHEME, Extent


def extent(content: bytes) -> Extent:
    with Pdf.open(io.BytesIO(content)) as pdf:
        numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
        return Extent(len(numbers), {name: numbers[place[0].objgen] for name, place in _anchors(pdf).items()})


def merge(contents: Sequence[bytes]) -> bytes:
    with ExitStack() as stack:
        whole, *others = (stack.enter_context(Pdf.open(io.BytesIO(content))) for content in contents)
        anchors, bookmarks = _anchors(whole), _bookmarks(whole.Root.get(Name.Outlines))
        for part in others:
            first = len(whole.pages)
            whole.pages.extend(part.pages)
            _add_tags(whole, part, first)
            anchors |= {name: Array([whole.copy_foreign(at[0]), *list(at)[1:]]) for name, at in _anchors(part).items()}
            if Name.Outlines in part.Root:
                bookmarks += _bookmarks(whole.copy_foreign(part.Root.Outlines))
        _set_links(whole, anchors)
        _set_bookmarks(whole, bookmarks)
        streams = pikepdf.ObjectStreamMode.generate
        whole.save(
            result := io.BytesIO(), object_stream_mode=streams, deterministic_id=True, fix_metadata_version=False
        )
        return result.getvalue()


def _anchors(pdf: Pdf) -> dict[str, Any]:
    names: Any = pdf.Root.get(Name.Names, Dictionary())
    flat = list(names.Dests.Names) if Name.Dests in names else []
    return dict(zip(map(str, flat[::2]), flat[1::2], strict=True))


def _add_tags(whole: Pdf, part: Pdf, first_page: int) -> None:
    """The part's elements join the whole's one Document, and its keys in the parent tree follow the whole's."""
    ours: Any = whole.Root.StructTreeRoot
    theirs: Any = whole.copy_foreign(part.Root.StructTreeRoot)
    for element in theirs.K[0].K:
        element.P = ours.K[0]
        ours.K[0].K.append(element)
    offset, flat = len(ours.ParentTree.Nums) // 2, list(theirs.ParentTree.Nums)
    for key, parents in zip(flat[::2], flat[1::2], strict=True):
        ours.ParentTree.Nums.extend([key + offset, Array(list(parents)) if isinstance(parents, Array) else parents])
    for page in whole.pages[first_page:]:
        page.obj.StructParents = int(page.obj.StructParents) + offset
        for link in _links(page):
            link.StructParent = int(link.StructParent) + offset


def _links(page: Any) -> list[Any]:
    return [each for each in page.obj.get(Name.Annots, ()) if Name.StructParent in each]


def _set_links(whole: Pdf, anchors: dict[str, Any]) -> None:
    for link in (link for page in whole.pages for link in _links(page) if Name.A in link):
        if (address := str(link.A.get(Name.URI, ""))).startswith(LINK_SCHEME):
            link.Dest = unquote(address.removeprefix(LINK_SCHEME))
            del link.A
    by_key = sorted(anchors.items(), key=lambda anchor: bytes(pikepdf.String(anchor[0])))
    whole.Root.Names = Dictionary(Dests=Dictionary(Names=Array([each for anchor in by_key for each in anchor])))


def _bookmarks(outlines: Any) -> list[Any]:
    items, item = [], None if outlines is None else outlines.get(Name.First)
    while item is not None:
        items.append(item)
        item = item.get(Name.Next)
    return items


def _set_bookmarks(whole: Pdf, items: list[Any]) -> None:
    if not items:
        return
    count = sum(1 + max(int(item.get(Name.Count, 0)), 0) for item in items)
    whole.Root.Outlines = whole.make_indirect(Dictionary(First=items[0], Last=items[-1], Count=count))
    for item in items:
        item.Parent = whole.Root.Outlines
    for before, after in pairwise(items):
        before.Next, after.Prev = after, before
