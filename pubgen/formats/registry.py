"""Every file format that pubgen reads, and which of them a file is in."""

from collections.abc import Iterable
from pathlib import PurePath
from typing import TypeVar

from pubgen.formats.delimited import DELIMITED, has_columns
from pubgen.formats.documents.web_page import WEB_PAGE
from pubgen.formats.documents.word import WORD
from pubgen.formats.file_format import KeyedFormat, TableFormat
from pubgen.formats.issued_sheet import ISSUED_SHEET, SheetFormat
from pubgen.formats.pdf_pages import PDF_PAGES, PagesFormat
from pubgen.formats.questionnaire.reader import QUESTIONNAIRE, FormFormat
from pubgen.formats.unreadable import UNREADABLE
from pubgen.formats.workbooks.workbook import OLD_WORKBOOK, WORKBOOK, XML_WORKBOOK
from pubgen.formats.yaml_text import YAML, has_keys

Format = TableFormat | KeyedFormat | SheetFormat | FormFormat
_Some = TypeVar("_Some", bound=Format)

# The first that fits wins: any zip passes for a workbook, and any text for the last two.
FORMATS: list[Format] = [
    QUESTIONNAIRE,
    ISSUED_SHEET,
    WORD,
    UNREADABLE,
    WORKBOOK,
    OLD_WORKBOOK,
    XML_WORKBOOK,
    WEB_PAGE,
    YAML,
    DELIMITED,
]


def application_format(data: bytes, file: str) -> Format:
    """The format of a file to size. Its content tells first, then its suffix. A file that nothing claims is YAML."""
    suffix = _suffix(file)
    if found := next(
        (each for each in FORMATS if each.is_distinct and each.recognises and each.recognises(data)), None
    ):
        return found
    if has_keys(data):
        return YAML
    claimed = next((each for each in FORMATS if each.has_suffix(suffix)), YAML)
    if not isinstance(claimed, TableFormat) and not has_columns(data):
        return claimed
    # Programs save one kind of table under the suffix of another.
    return _first_fit((each for each in FORMATS if isinstance(each, TableFormat)), data, suffix)


def import_format(data: bytes, file: str) -> TableFormat | KeyedFormat | PagesFormat:
    """The format of a file to import. A file that no format recognises is delimited text."""
    # A PDF is an issued sheet or a questionnaire only to `size`.
    found = _first_fit((each for each in FORMATS if not isinstance(each, FormFormat)), data, _suffix(file))
    return PDF_PAGES if isinstance(found, SheetFormat) else found


def is_table(data: bytes, file: str) -> bool:
    """Whether it is read cell by cell, as the fields of a questionnaire are too."""
    return isinstance(application_format(data, file), TableFormat | FormFormat)


def offered_suffixes() -> list[str]:
    """What a dialog for choosing an application should show."""
    return list(dict.fromkeys(suffix for each in FORMATS for suffix in each.suffixes))


def _first_fit(formats: Iterable[_Some], data: bytes, suffix: str) -> _Some | TableFormat:
    return next((each for each in formats if _fits(each, data, suffix)), DELIMITED)


def _fits(file_format: Format, data: bytes, suffix: str) -> bool:
    return file_format.recognises(data) if file_format.recognises else file_format.has_suffix(suffix)


def _suffix(file: str) -> str:
    return PurePath(file).suffix.lower()
