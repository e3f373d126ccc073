"""What surrounds the positions and changes none of them."""

from tests.applications.generated import words
from tests.applications.generated.page import Cell, line
from tests.applications.generated.truth import SHAFTS

WITH_COMMENTS = ("xlsxwriter", "openpyxl", "ods", "xml", "docx")


def wide_row(draw, text, width):
    return [Cell(text, across=width if draw.chance(60) else 1), *line(*[""] * (width - 1))]


def lines_above(draw, titles, width):
    rows = [wide_row(draw, draw.word(titles), width)] if draw.chance(60, "title") else []
    if draw.chance(40, "requisites"):
        apart = draw.chance(50)
        rows += [line(*pair) if apart else line(" ".join(pair)) for pair in draw.sample(words.REQUISITES, 3)]
    return rows


def lines_below(draw):
    if not draw.chance(35, "closing lines"):
        return []
    return [[], *(line(each) for each in draw.sample(words.CLOSINGS, draw.randint(1, 3)))]


def decorate(draw, table):
    if draw.format in WITH_COMMENTS and draw.chance(3, "harmless comment"):
        draw.choice(table.cells)["name"].comment = draw.word(words.NOTES)
    if draw.chance(4, "line break in a name"):
        cell = draw.choice(table.cells)["name"]
        cell.text = cell.text.replace(" ", "\r\n" if draw.format == "xlsxwriter" else "\n", 1)
    if not table.columns:
        return

    def row(**cells):
        return [cells.get(column, Cell()) for column in table.columns]

    if draw.format != "csv" and draw.chance(3, "struck row"):
        copied = {key: Cell(cell.text, cell.value, cell.suffix) for key, cell in table.cells[0].items()}
        struck = row(**copied | {"name": Cell("Шкив старый"), "shaft_mm": Cell(str(draw.choice(SHAFTS)))})
        for cell in struck:
            cell.struck = True
        table.rows.insert(table.row_of(draw.randrange(len(table.cells))), struck)
    if len(table.cells) > 2 and draw.chance(6, "section rows"):
        for index, names in zip((0, len(table.cells) // 2), words.SECTIONS, strict=True):
            table.rows.insert(table.row_of(index), wide_row(draw, draw.word(names), len(table.columns)))
    if draw.chance(8, "spare rows"):
        zero = draw.choice(("sum", "torque_nm", "none"))
        for number in range(len(table.cells) + 1, len(table.cells) + 4):
            table.rows.append(row(number=Cell(str(number), number), **{zero: Cell("0", 0)}))
    if {"quantity", "sum"} & set(table.columns) and draw.chance(20, "totals"):
        pieces = sum(each.get("quantity", 0) for each in table.positions)
        money = sum(each["sum"].value for each in table.cells if "sum" in each)
        label = Cell(draw.word("Итого|Итого:|ВСЕГО|Всего по заявке"))
        table.rows.append(row(name=label, quantity=Cell(str(pieces), pieces), sum=Cell(draw.number(money), money)))
