"""A CSV or TSV file as rows of cells. What the cells mean is the caller's business."""

import csv
import io
import re
from collections import Counter

from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.cells import Grid, Row, check_extent
from pubgen.formats.file_format import TableFormat
from pubgen.formats.text import decode, refuse


def read_delimited(text: str, file: str) -> Grid:
    declared = re.match(r"sep=(.)\n", text)
    delimiter = declared[1] if declared else _delimiter(text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    rows: list[Row] = []
    line = cells_read = 0
    try:
        for cells in reader:
            start, line = line + 1, reader.line_num
            if line > start and text.count('"') % 2:
                raise refuse("syntax", say("csv-open-quote"), file, start)
            row = Row.of(start, cells)
            if row.cells and not (declared and start == 1):
                rows.append(row)
            cells_read += len(row.cells) or 1
            check_extent(len(rows), len(row.cells), cells_read, file, start)
    except csv.Error:
        raise refuse("limit", say("text-too-long", limit=limits.TEXT_LENGTH), file, line + 1) from None
    return Grid(file, rows, delimiter)


def _delimiter(text: str) -> str:
    """Tabs and semicolons come first, since commas also stand in numbers and in «Момент, Н·м»."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text[:200_000].split("\n") if line.strip()][:50]
    counts = Counter({mark: sum(mark in line for line in lines) for mark in "\t;|"})
    mark, lines_with_it = counts.most_common(1)[0]
    with_commas = sum("," in line for line in lines)
    return mark if (lines_with_it >= 2 and lines_with_it * 2 > with_commas) or lines_with_it > with_commas else ","


DELIMITED = TableFormat(
    suffixes=(".csv", ".tsv", ".txt"), read=lambda data, file: [read_delimited(decode(data, file), file)]
)
