"""What all of pubgen's workbooks share."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import xlsxwriter

HEADER_STYLE = {"bold": True, "text_wrap": True, "valign": "vcenter", "bottom": 1, "bg_color": "#E8EEF3"}


@contextmanager
def new_workbook() -> Iterator[tuple[Any, io.BytesIO]]:
    """A workbook in which text stays text, and whose bytes do not depend on the clock."""
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        yield book, content
