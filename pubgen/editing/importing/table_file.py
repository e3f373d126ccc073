"""A file of any kind that `pubgen import` takes, as the one table of a series."""

from pathlib import Path

from pubgen.editing.importing.finding.files import find_tables
from pubgen.editing.importing.options import ImportOptions
from pubgen.editing.importing.table import Table
from pubgen.findings.problems import say
from pubgen.formats.text import refuse, shown
from pubgen.model.spelling import code_key


def read_table(path: Path, options: ImportOptions) -> Table:
    tables = find_tables(path, options)
    for found in ([each for each in tables if code_key(each.name) == code_key(options.series)], tables):
        if len(found) == 1:
            return found[0]
    raise refuse("table", say("sheet-unclear", known=tuple(each.name for each in tables)), shown(path))
