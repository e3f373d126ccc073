"""What a sheet holds outside its cells: comments on no position, text boxes, page margins and hidden sheets."""

from collections.abc import Iterator

from pubgen.applications.requests.sheet_cells import SheetCells, unread_item
from pubgen.applications.requests.wording import line_bears, note_bears
from pubgen.findings.wording import words


def outside_cells(sheet: SheetCells) -> Iterator[str]:
    """The unread items of the comments that no position has taken, and of the asides."""
    for line, comments in sheet.comments.items():
        for index, text in comments.items():
            if note_bears(text):
                yield from sheet.unread((line, index), text, kind="комментарий к")
    for aside in sheet.grid.marks.asides:
        where, title = words(aside.where, "ru"), str(aside.where.values.get("sheet", ""))
        if not any(map(sheet.is_ignored, (where, title))):
            for text in aside.text.splitlines():
                if line_bears(text) and not sheet.is_ignored(" ".join(text.split())):
                    yield unread_item(text, where)
