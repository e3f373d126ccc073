"""An .xls workbook, or one with a password. It is recognised so that the refusal can give the remedy."""

from pubgen.findings.problems import say
from pubgen.formats.cells import Grid
from pubgen.formats.file_format import TableFormat
from pubgen.formats.text import refuse


def _refuse(data: bytes, file: str) -> list[Grid]:
    raise refuse("file", say("old-excel"), file)


OLD_WORKBOOK = TableFormat(
    other_suffixes=(".xls",),
    recognises=lambda data: data.startswith(b"\xd0\xcf\x11\xe0"),
    is_distinct=False,  # a .doc starts in the same way
    read=_refuse,
)
