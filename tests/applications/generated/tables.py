"""The two kinds of table: a list with a position in each row, and a questionnaire with one in each column."""

import datetime
from dataclasses import dataclass, field
from itertools import groupby

from tests.applications.generated import words
from tests.applications.generated.page import Cell, line
from tests.applications.generated.values import Unit, draw_unit, draw_units, heading_of, kind_of, value_cell, with_unit

UNIT_PLACES = {"heading": 68, "row": 15, "cell": 11, "format": 4, "footnote": 2}
QUESTIONNAIRE_UNIT_PLACES = {"heading": 45, "before": 25, "after": 15, "cell": 15}
# Columns with nothing for sizing: the percent of lists that have each, and its headings.
HARMLESS = {
    "number": (60, "№|№ п/п|Поз.|N"),
    "measure": (12, "Ед. изм.|Ед."),
    "price": (20, "Цена, руб.|Цена|Цена без НДС|Бюджет, руб."),
    "sum": (10, "Сумма, руб.|Стоимость|Сумма с НДС"),
    "delivery": (15, "Срок поставки|Дата поставки|Требуемая дата"),
    "phone": (5, "Телефон|Контактный телефон"),
    "person": (5, "Ответственный|Инициатор|ФИО"),
    "stock": (6, "Инв. №|Код ТМЦ|Номенклатурный номер"),
    "note": (30, words.HEADINGS["note"]),
}


@dataclass
class Table:
    rows: list
    positions: list
    cells: list
    """For each position, its cells by key."""
    units: dict
    footnotes: list = field(default_factory=list)
    columns: list = field(default_factory=list)
    """The keys of a list's columns. A questionnaire has none."""

    def row_of(self, index):
        return next(r for r, row in enumerate(self.rows) if any(each is self.cells[index]["shaft_mm"] for each in row))


def harmless_cell(draw, column, number):
    if column in ("price", "sum"):
        price = draw.randrange(1500, 90000) + draw.choice((0, 0.5))
        return Cell(draw.number(price), price)
    if column == "delivery":
        day = datetime.date(2026, draw.randint(4, 12), draw.randint(1, 28))
        return Cell(f"{day:%d.%m.%Y}", day) if draw.chance(70) else Cell(draw.word("4 недели|30 дней|II квартал"))
    if column == "note":
        return Cell(draw.word(words.NOTES) if draw.chance(50) else "")
    if column == "number":
        return Cell(str(number), number)
    stock = f"{draw.randrange(10**6):08}"
    return Cell({"measure": "шт.", "phone": "+7 000 000-00-00", "person": "Иванов И. И.", "stock": stock}[column])


def list_table(draw, keys, positions, stacked):
    place = draw.weighted(UNIT_PLACES)
    draw.features.append(f"unit in {place}")
    units = draw_units(draw, keys)
    groups = _groups(draw, keys) if stacked else {}
    extra = [column for column, (percent, _) in HARMLESS.items() if draw.chance(percent)]
    columns = [each for each in extra if each == "number"] + _ordered(draw, keys, groups)
    columns += [each for each in extra if each != "number"]
    footnoted = next(key for key in keys if key in ("torque_nm", "power_kw")) if place == "footnote" else None
    rows = _header(draw, columns, groups, units, place, footnoted)
    if draw.chance(4, "row of column numbers"):
        rows.append([Cell(str(n), n) for n in range(1, len(columns) + 1)])
    mixed = place == "cell" and draw.chance(25, "mixed units")
    accounting = draw.format == "csv" and draw.decimal == "," and draw.chance(15, "quantity as 2,000")
    cells = []
    for number, position in enumerate(positions, 1):
        own = {key: draw_unit(draw, key) for key in keys} if mixed else units
        unit_in = place if place in ("cell", "format") else None
        row = {key: value_cell(draw, position, key, own[key], unit_in) for key in keys}
        if accounting and "quantity" in row:
            row["quantity"].text += ",000"
        cells.append(row | {column: harmless_cell(draw, column, number) for column in extra})
        rows.append([cells[-1][column] for column in columns])
    notes = [line(draw.word("* в {}|* Значения указаны в {}|*) {}").format(units[footnoted].text))] if footnoted else []
    return Table(rows, positions, cells, units, notes, columns)


def _groups(draw, keys):
    """The upper and lower headings of keys that have a neighbour to share a group with."""
    found = {}
    for uppers, members in words.GROUPS.items():
        present, upper = [key for key in members if key in keys], draw.word(uppers)
        if len(present) > 1:
            lower = {key: draw.word(members[key]) for key in present}
            found |= {key: (upper, text[:-2] + "ое" if upper == "Усилие" else text) for key, text in lower.items()}
    return found


def _ordered(draw, keys, groups):
    rest = keys[1:]
    if draw.chance(40):
        draw.shuffle(rest)
    blocks = {}
    for key in [keys[0], *rest]:
        blocks.setdefault(groups[key][0] if key in groups else key, []).append(key)
    return [key for block in blocks.values() for key in block]


def _header(draw, columns, groups, units, place, footnoted):
    def titled(key, text):
        if key == footnoted:
            return text + "*"
        return with_unit(draw, text, units.get(key, Unit())) if place in ("heading", "footnote") else text

    upper, lower = [], []
    for group, members in groupby(columns, lambda key: groups.get(key, (None,))[0]):
        members = list(members)
        if group is None:
            for key in members:
                text = draw.word(HARMLESS[key][1]) if key in HARMLESS else heading_of(draw, key, columns)
                upper.append(Cell(titled(key, text), down=2 if groups else 1))
                lower.append(Cell())
            continue
        shared = len({units[key] for key in members}) == 1 and footnoted not in members and draw.chance(60)
        upper += [Cell(titled(members[0], group) if shared else group, across=len(members))]
        upper += [Cell() for _ in members[1:]]
        lower += [Cell(groups[key][1] if shared else titled(key, groups[key][1])) for key in members]
    rows = [upper, lower] if groups else [upper]
    if place == "row":
        rows.append([])
        for text, same in groupby(units.get(key, Unit()).text for key in columns):
            count = len(list(same))
            if text and count > 1 and draw.format != "csv" and draw.chance(40, "unit merged sideways"):
                rows[-1] += [Cell(text, across=count), *line(*[""] * (count - 1))]
            else:
                rows[-1] += line(*[text] * count)
    return rows


def questionnaire(draw, keys, positions):
    place = draw.weighted(QUESTIONNAIRE_UNIT_PLACES)
    draw.features.append(f"unit in {place}" if place in UNIT_PLACES else f"unit {place} the value")
    units, numbered = draw_units(draw, keys), draw.chance(35)
    cells = [
        {key: value_cell(draw, each, key, units[key], "cell" if place == "cell" else None) for key in keys}
        for each in positions
    ]

    def row(number, name, unit, values):
        before, after = ([Cell(unit)] if place == side else [] for side in ("before", "after"))
        return [*([number] if numbered else []), Cell(name), *before, *values, *after]

    rows = []
    if len(positions) > 1 or draw.chance(65):
        each = draw.word("Позиция {}|Узел {}|Поз. {}|№ {}") if len(positions) > 1 else draw.word("Значение|Данные")
        tops = line(*(each.format(n) for n in range(1, len(positions) + 1)))
        if len(positions) > 1 and draw.chance(35, "names as column headings"):
            tops, keys = [own["name"] for own in cells], keys[1:]
        name = draw.word("Параметр|Наименование параметра|Характеристика|Показатель")
        rows.append(row(Cell("№"), name, "Ед. изм.", tops))
    for number, key in enumerate(keys, 1):
        name = heading_of(draw, key, keys)
        name = with_unit(draw, name, units[key]) if place == "heading" and kind_of(key) else name
        rows.append(row(Cell(str(number), number), name, units[key].text, [own[key] for own in cells]))
    return Table(rows, positions, cells, units)
