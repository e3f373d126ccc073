"""The application and the result that a calculation sheet carries inside its PDF."""

import io
import json
import logging
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.file_format import FileFormat
from pubgen.formats.text import refuse

SHEET_VERSION = 1
APPLICATION_FILE = "application.json"
RESULT_FILE = "result.json"
SHEET_MARK = '<meta name="generator" content="pubgen sheet">'


@dataclass(frozen=True)
class IssuedSheet:
    application: bytes
    pubgen: str
    fingerprint: str
    positions: list[dict[str, Any]]
    """As `pubgen size --format json` printed them."""
    unread_columns: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class SheetFormat(FileFormat):
    """A calculation sheet that pubgen issued."""

    read: Callable[[bytes, str], IssuedSheet]


def read_issued_sheet(data: bytes, file: str) -> IssuedSheet:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with pypdf.apply_configuration(zlib_maximum_output_length=limits.UNPACKED_BYTES):
            attachments = pypdf.PdfReader(io.BytesIO(data)).attachments
            application, result = attachments[APPLICATION_FILE][0], json.loads(attachments[RESULT_FILE][0])
        version = result["version"]
        if version == SHEET_VERSION:
            positions = [
                {**each, "candidates": [dict(candidate) for candidate in each["candidates"]]}
                for each in result["positions"]
            ]
            unread = tuple(map(str, result["unread_columns"]))
            return IssuedSheet(application, str(result["pubgen"]), str(result["fingerprint"]), positions, unread)
    except Exception:  # pypdf fails on a foreign or damaged file in many ways
        raise refuse("file", say("not-a-sheet"), file) from None
    raise refuse("version", say("unknown-version", found=str(version), known=SHEET_VERSION), file)


ISSUED_SHEET = SheetFormat(suffixes=(".pdf",), recognises=lambda data: data.startswith(b"%PDF"), read=read_issued_sheet)
