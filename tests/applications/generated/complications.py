"""Ways to state a load or a condition outside a plain cell. Each changes the truth, and says whether it applied."""

from tests.applications.generated import words
from tests.applications.generated.decoration import WITH_COMMENTS, wide_row
from tests.applications.generated.page import line
from tests.applications.generated.truth import draw_values
from tests.applications.generated.values import Unit, draw_unit, rounded, value_cell

# A position with this key states something that no key holds, so only a hold is right.
ONLY_HOLD = "only_hold"


def _statement(draw, positions):
    """A sentence that adds a load or a condition to the positions."""
    free = [key for key in words.SENTENCES if not any(key in each or "ratio" in each for each in positions)]
    if not free or draw.chance(25):
        stated, text = {ONLY_HOLD: True}, draw.word(words.CONDITIONS)
    else:
        key = draw.choice(free)
        values = draw_values(draw, max(each["shaft_mm"] for each in positions))
        stated = {key: (values | {"stainless": True, "temperature_c": (180,)})[key]}
        text = draw.word(words.SENTENCES[key]).format(value_cell(draw, stated, key, draw_unit(draw, key), "cell").text)
    for each in positions:
        each.update(stated)
    return text


def load_in_note(draw, table, index):
    if cell := table.cells[index].get("note"):
        cell.text = _statement(draw, [table.positions[index]])
    return cell


def load_in_comment(draw, table, index):
    if draw.format in WITH_COMMENTS:
        cell = table.cells[index][draw.choice(("name", "shaft_mm"))]
        cell.comment = _statement(draw, [table.positions[index]])
    return draw.format in WITH_COMMENTS


def load_under_table(draw, table, index):
    table.footnotes.append(
        line(draw.word("Примечание: |Для всех позиций: |Внимание! |") + _statement(draw, table.positions))
    )
    return True


def load_in_section_row(draw, table, index):
    if applies := table.columns and "section rows" not in draw.features:
        text = _statement(draw, table.positions[index:]) + ":"
        table.rows.insert(table.row_of(index), wide_row(draw, text, len(table.columns)))
    return applies


def _repeated(draw, table, index):
    """A key whose value the position now shares with the row above."""
    if not table.columns or not index or table.row_of(index) != table.row_of(index - 1) + 1:
        return None
    key = draw.choice(
        [key for key in ("duty", "service_factor", "shaft_material", "speed_rpm") if key in table.columns] or [None]
    )
    if key:
        table.positions[index][key] = table.positions[index - 1][key]
        cell = table.cells[index][key]
        cell.text, cell.value, cell.suffix = "", None, ""
    return key


def ditto_mark(draw, table, index):
    if key := _repeated(draw, table, index):
        table.cells[index][key].text = draw.word('"|то же|-"-|-//-|—»—')
    return key


def merged_downwards(draw, table, index):
    if key := draw.format != "csv" and _repeated(draw, table, index):
        table.cells[index - 1][key].down = 2
    return key


def _plain_torque(table, index):
    """The torque's cell, if the unit stands elsewhere."""
    cell = table.cells[index].get("torque_nm")
    return cell if cell and cell.value and not cell.suffix and not cell.formula else None


def superscript(draw, table, index):
    if not (cell := _plain_torque(table, index)) or cell.value < 100 or not draw.can_write("·²"):
        return False
    power = len(str(int(cell.value))) - 1
    cell.text, cell.value, cell.raised = f"{draw.number(cell.value / 10**power)}·10", None, str(power)
    return True


def two_values_in_cell(draw, table, index):
    if cell := _plain_torque(table, index):
        cell.text, cell.value = cell.text + draw.word("\n| / ") + draw.number(cell.value * 2), None
        table.positions[index][ONLY_HOLD] = True
    return cell


def peak_as_percent(draw, table, index):
    position, cell = table.positions[index], table.cells[index].get("peak_torque_nm")
    if applies := cell and "torque_nm" in position:
        share = draw.choice((1.8, 2, 2.5))
        cell.text, cell.value, cell.suffix = f"{share:.0%}", share, "%"
        position["peak_torque_nm"] = position["torque_nm"] * share
    return applies


def fit_beside_shaft(draw, table, index):
    position, cell = table.positions[index], table.cells[index]["shaft_mm"]
    if applies := "shaft_fit" not in position and cell.value == position["shaft_mm"] and not cell.suffix:
        position["shaft_fit"] = draw.choice(("h8", "k6", "h7"))
        cell.text = f"{rounded(position, 'shaft_mm', Unit())}{draw.word(' |')}{position['shaft_fit']}"
        cell.value = None
    return applies


WEIGHTS = {
    load_in_note: 6, load_in_comment: 2, load_under_table: 2, load_in_section_row: 1, ditto_mark: 2,
    merged_downwards: 3, superscript: 1, two_values_in_cell: 1, peak_as_percent: 2, fit_beside_shaft: 2,
}  # fmt: skip


def complicate(draw, table):
    """Apply one complication that suits the table."""
    while True:
        complication = draw.weighted(WEIGHTS)
        if complication(draw, table, draw.randrange(len(table.positions))):
            draw.features.append(complication.__name__.replace("_", " "))
            return
