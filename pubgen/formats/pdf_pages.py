"""The text of a PDF's pages, as lines of pieces that know where they stand."""

import io
import logging
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from pubgen.findings.errors import InputError
from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.file_format import FileFormat
from pubgen.formats.text import refuse

if TYPE_CHECKING:
    from pdfplumber.page import Page

# Distances are in heights of a letter.
_SPACE = 0.15
_COLUMN_GAP = 0.45
_SAME_LINE = 0.45
_RAISED = 0.2
_POWER_BASE = re.compile(r"(?:[mм]|in|[×·x] ?10) ?$")


class Piece(NamedTuple):
    """Text without a wide gap in it. Positions are in points, with the page turned so that its text is upright."""

    text: str
    left: float
    right: float
    top: float
    bottom: float


class Rule(NamedTuple):
    """A horizontal line."""

    left: float
    right: float
    level: float


@dataclass(frozen=True)
class PageLine:
    page: int
    pieces: tuple[Piece, ...]
    top: float
    bottom: float
    rules: tuple[Rule, ...]
    """All those of its page."""

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


@dataclass(frozen=True, kw_only=True)
class PagesFormat(FileFormat):
    """Printed pages, such as a maker's catalog."""

    read: Callable[[bytes, str, str], list[PageLine]]
    """From the content, the file's name and the pages to read, as 117-118. Raises InputError."""


def read_pages(data: bytes, file: str, pages: str = "") -> list[PageLine]:
    import pdfplumber

    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    lines: list[PageLine] = []
    try:
        with pdfplumber.open(io.BytesIO(data)) as document:
            for number in _page_numbers(pages, len(document.pages), file):
                page = document.pages[number - 1]
                if len(page.chars) > limits.PAGE_LETTERS:
                    raise refuse("limit", say("pdf-page-too-full", limit=limits.PAGE_LETTERS), file, number)
                lines += _lines(page)
                page.close()
    except InputError:
        raise
    except Exception as error:  # pdfminer fails on a damaged file in many ways
        is_locked = "Password" in repr(error) or "Encryption" in repr(error)
        raise refuse("file", say("pdf-locked") if is_locked else say("pdf-damaged"), file) from None
    texts = [piece.text for line in lines for piece in line.pieces]
    # A scan may bear a typed page number or stamp, and a font may not say which letters it draws.
    if len(texts) < 5 or 2 * sum("(cid:" in text for text in texts) > len(texts):
        raise refuse("file", say("pdf-no-text"), file)
    return lines


def _page_numbers(pages: str, count: int, file: str) -> list[int]:
    numbers: set[int] = set() if pages.strip() else set(range(1, count + 1))
    for part in pages.split(",") if pages.strip() else ():
        found = re.fullmatch(r"\s*([0-9]{1,6})\s*(?:[-–—]\s*([0-9]{1,6})\s*)?", part)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 1 <= first <= last <= count:
            raise refuse("option", say("pdf-pages", value=pages[:40], count=count), file)
        numbers.update(range(first, last + 1))
    if len(numbers) > limits.PAGES:
        raise refuse("limit", say("pdf-too-many-pages", count=len(numbers), limit=limits.PAGES), file)
    return sorted(numbers)


def _turn(letter: dict[str, Any]) -> int:
    """In quarters of a turn, anticlockwise."""
    across, up = letter["matrix"][:2]
    return (0 if across > 0 else 2) if abs(across) >= abs(up) else (1 if up > 0 else 3)


def _turned(piece: Piece, turns: int) -> Piece:
    for _ in range(turns % 4):
        piece = Piece(piece.text, -piece.bottom, -piece.top, piece.left, piece.right)
    return piece


def _box(thing: dict[str, Any]) -> Piece:
    return Piece(thing.get("text", ""), thing["x0"], thing["x1"], thing["top"], thing["bottom"])


def _lines(page: "Page") -> Iterator[PageLine]:
    letters: dict[int, dict[tuple[str, int, int], Piece]] = {}
    for letter in page.chars:
        # Some programs make bold type by printing a letter twice.
        place = (letter["text"], round(letter["x0"]), round(letter["top"]))
        letters.setdefault(turn := _turn(letter), {}).setdefault(place, _turned(_box(letter), turn))
    if not letters:
        return
    digits = Counter({turn: sum(text.isdigit() for text, _, _ in own) for turn, own in letters.items()})
    upright = digits.most_common(1)[0][0]
    pieces = []
    for turn, own in letters.items():
        for piece in _pieces(own.values()):
            placed = _turned(piece, upright - turn)
            # A heading that is set on its side belongs to the line at its foot.
            pieces.append(placed._replace(top=placed.bottom - (piece.bottom - piece.top)))
    edges = (_turned(_box(edge), upright) for edge in page.edges[: limits.PAGE_LETTERS])
    rules = tuple(Rule(each.left, each.right, each.top) for each in edges if each.bottom - each.top < 1)
    rows: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda each: each.top + each.bottom):
        if rows and _is_level(rows[-1][0], piece):
            rows[-1].append(piece)
        else:
            rows.append([piece])
    for row in rows:
        in_turn = tuple(sorted(row, key=lambda each: each.left))
        yield PageLine(page.page_number, in_turn, row[0].top, row[0].bottom, rules)


def _is_level(one: Piece, other: Piece) -> bool:
    height = min(one.bottom - one.top, other.bottom - other.top)
    return abs(one.top + one.bottom - other.top - other.bottom) / 2 < _SAME_LINE * height


def _pieces(letters: Iterable[Piece]) -> Iterator[Piece]:
    """Letters in the order in which they were printed. A subscript joins its symbol; a footnote's mark is dropped."""
    piece, space = None, ""
    for letter in letters:
        if not letter.text.strip():
            space = letter.text
            continue
        if piece is not None:
            height, gap = piece.bottom - piece.top, letter.left - piece.right
            rise = (piece.top + piece.bottom - letter.top - letter.bottom) / 2
            if -0.5 * height < gap < _COLUMN_GAP * height and abs(rise) < 0.7 * height:
                is_raised = letter.bottom - letter.top < 0.9 * height and rise > _RAISED * height
                if not is_raised:
                    text = (space or " " * (gap > _SPACE * height)) + letter.text
                else:
                    text = letter.text if letter.text.isdigit() and _POWER_BASE.search(piece.text) else ""
                    text = f"^{text}" if text and piece.text.endswith("10") else text
                piece, space = piece._replace(text=piece.text + text, right=letter.right), ""
                continue
            yield piece
        piece, space = letter, ""
    if piece is not None:
        yield piece


PDF_PAGES = PagesFormat(suffixes=(".pdf",), read=read_pages)
