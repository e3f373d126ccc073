"""The application and the result that a calculation sheet carries inside its PDF."""

import io
import json
import logging
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, BinaryIO

from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.file_format import FileFormat
from pubgen.formats.text import refuse

if TYPE_CHECKING:
    from pypdf import PdfReader

SHEET_VERSION = 1
APPLICATION_FILE = "application.json"
RESULT_FILE = "result.json"
_CREATOR = "pubgen sheet"
SHEET_MARK = f'<meta name="generator" content="{_CREATOR}">'


@dataclass(frozen=True)
class IssuedSheet:
    application: bytes
    pubgen: str
    fingerprint: str
    positions: list[dict[str, Any]]
    """As `pubgen size --format json` printed them."""
    unread_columns: tuple[str, ...]
    method: int
    numbers: list[int]
    """Each position's number as it is printed. Empty where that cannot be told."""
    left_out: int
    """How many printed positions were invalid, and so are not in the data."""
    stresses: list[dict[str, float]]
    """Of each position's part. A sheet of method 1 does not store them."""


@dataclass(frozen=True, kw_only=True)
class SheetFormat(FileFormat):
    """A calculation sheet that pubgen issued."""

    read: Callable[[bytes, str], IssuedSheet]


def is_foreign_pdf(stream: BinaryIO) -> bool:
    """Whether it is a PDF that pubgen did not issue as a sheet. One too damaged to tell is not foreign."""
    try:
        reader = open_pdf(stream)
        if reader.is_encrypted and not reader.decrypt(""):
            return True
        is_ours = reader.metadata is not None and reader.metadata.creator == _CREATOR
        return not is_ours and not {APPLICATION_FILE, RESULT_FILE} <= set(reader.attachments)
    except Exception:  # pypdf fails on a damaged file in many ways
        return False


def open_pdf(stream: BinaryIO) -> "PdfReader":
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    return pypdf.PdfReader(stream)


def _printed_numbers(reader: "PdfReader", count: int) -> tuple[list[int], int]:
    """Of a sheet that does not store them: the numbers in its bookmarks, and the invalid rows of its summary."""
    headings = [each for level in reader.outline if isinstance(level, list) for each in level if isinstance(each, dict)]
    in_turn = list(range(1, count + 1))
    if all(each.title != "Сводка" for each in headings):
        return in_turn, 0
    numbered = {int(match[1]): each for each in headings if (match := re.match(r"(\d+)\.\s", str(each.title)))}
    last_page = reader.get_destination_page_number(numbered[min(numbered)]) if numbered else None
    pages = reader.pages[: max(last_page, 1)] if last_page is not None else reader.pages
    left_out = sum(" ".join(page.extract_text().split()).count("Ошибка в данных") for page in pages)
    if len(numbered) == count:
        return sorted(numbered), max(left_out, max(numbered) - count)
    return [] if left_out else in_turn, left_out


def _position(stored: dict[str, Any]) -> dict[str, Any]:
    """Raises if a list that a comparison reads is no list."""
    candidates = [{**each, "not_checked": list(map(str, each["not_checked"]))} for each in stored["candidates"]]
    return {**stored, "review": list(map(str, stored["review"])), "candidates": candidates}


def _issued(reader: "PdfReader", result: dict[str, Any]) -> IssuedSheet:
    positions = list(map(_position, result["positions"]))
    stresses = result.get("stresses", [{}] * len(positions))
    if "numbers" in result:
        numbers, left_out = result["numbers"], result["left_out"]
    else:
        numbers, left_out = _printed_numbers(reader, len(positions))
    if len(stresses) != len(positions) or len(numbers) not in (0, len(positions)):
        raise ValueError("the lists differ in length")
    return IssuedSheet(
        application=reader.attachments[APPLICATION_FILE][0],
        pubgen=str(result["pubgen"]),
        fingerprint=str(result["fingerprint"]),
        positions=positions,
        unread_columns=tuple(map(str, result["unread_columns"])),
        method=int(result.get("method", 1)),
        numbers=list(map(int, numbers)),
        left_out=int(left_out),
        stresses=[{key: float(value) for key, value in each.items()} for each in stresses],
    )


def read_issued_sheet(data: bytes, file: str) -> IssuedSheet:
    import pypdf

    try:
        # The data of a long quote is never as large as its pages.
        with pypdf.apply_configuration(zlib_maximum_output_length=max(limits.UNPACKED_BYTES, 2 * len(data))):
            reader = open_pdf(io.BytesIO(data))
            result = json.loads(reader.attachments[RESULT_FILE][0], parse_constant=int)  # int refuses NaN
            version = result["version"]
            if version == SHEET_VERSION:
                return _issued(reader, result)
    except Exception:  # pypdf fails on a foreign or damaged file in many ways
        raise refuse("file", say("not-a-sheet"), file) from None
    raise refuse("version", say("unknown-version", found=str(version), known=SHEET_VERSION), file)


ISSUED_SHEET = SheetFormat(suffixes=(".pdf",), recognises=lambda data: data.startswith(b"%PDF"), read=read_issued_sheet)
