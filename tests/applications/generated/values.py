"""A position's value as a cell."""

from typing import NamedTuple

from tests.applications.generated import words
from tests.applications.generated.page import Cell


class Unit(NamedTuple):
    text: str = ""
    size: float = 1


def kind_of(key):
    return words.KIND_BY_ENDING.get(key.rpartition("_")[2])


def draw_unit(draw, key):
    if not (units := words.UNITS.get(kind_of(key))):
        return Unit()
    spellings = draw.weighted({each: weight for each, (_, weight) in units.items()})
    return Unit(draw.word(spellings), units[spellings][0])


def draw_units(draw, keys):
    """A customer mostly keeps to one unit for each kind of quantity."""
    usual = {kind_of(key): draw_unit(draw, key) for key in keys}
    return {key: usual[kind_of(key)] if draw.chance(92) else draw_unit(draw, key) for key in keys}


def rounded(position, key, unit):
    """The number that the customer writes. It becomes the truth, so that rounding is no error."""
    number = float(f"{position[key] / unit.size:.3g}")
    position[key] = number * unit.size
    return int(number) if number.is_integer() else number


def value_cell(draw, position, key, unit, unit_in=None):
    """`unit_in` is "cell" or "format" if no other cell gives the unit."""
    if key not in position:
        return Cell(draw.weighted({"": 7, "-": 3}))
    value = position[key]
    if key in ("name", "shaft_fit", "note"):
        return Cell(value)
    if key.endswith("_material"):
        return Cell(draw.word(words.MATERIALS[value]))
    if isinstance(value, str | bool):
        return Cell(draw.word(words.CHOICES[value]))
    if key == "temperature_c":
        form = draw.word("{:+}...{:+}|от {:+} до {:+}|{:+}…{:+}|{:+}..{:+}" if len(value) == 2 else "{}|{:+}")
        return Cell(form.format(*value) + (f" {unit.text}" if unit_in else ""))
    if key == "efficiency" and draw.chance(40):
        return Cell(f"{value:.0%}", value, "%")
    number = rounded(position, key, unit)
    text = draw.number(number)
    if unit_in and unit.text:
        return Cell(f"{text} {unit.text}", *((number, unit.text) if unit_in == "format" else ()))
    if key == "shaft_mm" and unit.size == 1 and draw.chance(4):
        return Cell(draw.word("Ø{}|ф{}|⌀{}").format(text))
    if draw.chance(1) and key == "torque_nm":
        return Cell(text, number, formula=f"={number / 2}*2")
    return Cell(text, None if draw.chance(5) else number)


def with_unit(draw, heading, unit):
    return draw.word("{}, {}|{} ({})|{},\n{}|{} [{}]|{} {}").format(heading, unit.text) if unit.text else heading


def heading_of(draw, key, keys):
    return draw.word(words.OUTPUT_TORQUE if key == "torque_nm" and "ratio" in keys else words.HEADINGS[key])
