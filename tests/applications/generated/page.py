"""A request as a person sees it, before it is saved in any format."""

import datetime
from dataclasses import dataclass, field


@dataclass
class Cell:
    text: str = ""
    """What the cell shows."""
    value: float | datetime.date | None = None
    """What a workbook stores, if not the text."""
    suffix: str = ""
    """A unit, or %, that the number format adds."""
    raised: str = ""
    """A superscript after the text."""
    formula: str = ""
    comment: str = ""
    struck: bool = False
    across: int = 1
    down: int = 1

    @property
    def number_format(self):
        if isinstance(self.value, datetime.date):
            return "dd.mm.yyyy"
        return {"": "General", "%": "0%"}.get(self.suffix, f'General" {self.suffix}"')


@dataclass
class Page:
    """A sheet. A cell that a merge covers is an empty cell in its row."""

    name: str
    above: list = field(default_factory=list)
    table: list = field(default_factory=list)
    below: list = field(default_factory=list)

    @property
    def rows(self):
        return self.above + self.table + self.below


def line(*texts):
    return [Cell(each) for each in texts]


def placed(rows):
    """Each row as (row, column, cell), without the cells that merges cover."""
    covered = set()
    for r, row in enumerate(rows):
        cells = []
        for c, cell in enumerate(row):
            if (r, c) not in covered:
                cells.append((r, c, cell))
                covered.update((r + i, c + j) for i in range(cell.down) for j in range(cell.across))
        yield cells
