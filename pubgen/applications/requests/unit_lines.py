"""Lines that give the units of columns: «* Момент указан в кгс·м», «Размеры в мм, усилия в кН»."""

import re
from dataclasses import replace

from pubgen.applications.headings import key_for_heading
from pubgen.applications.requests.columns import Column
from pubgen.applications.requests.wording import plain
from pubgen.formats.units import find_unit
from pubgen.model.keys import KEYS

_LEAD = re.compile(
    r"^(?:\*+\)?|[¹²³]\)?|\d[.)])? ?[-–—]? ?(?:(?:примечани\w|внимание|note)[.:!] ?(?:\d[.)] )?)?", re.IGNORECASE
)
_FILLER = re.compile(
    r"\b(?:все|всех|значени\w+|величин\w+|указан\w*|дан[аоы]?|привед[её]н\w*|задан\w*|выражен\w*|измеря\w+|в таблице"
    r"|везде"
    r"|единиц\w+|измерения|ед|изм|линейные|all|values?|is|are|given|units?)\b|[:.–—-]",
    re.IGNORECASE,
)
_WHOLE_MEASURE = re.compile(
    r"|(?:крутящи[ех] )?момент(?:ы|ов)|размер\w*|диаметр(?:ы|ов)|силы?|усили[яй]|нагруз(?:ки|ок)|dimensions|torques"
    r"|forces"
)


def read_units(text: str) -> dict[str, str] | None:
    """The unit by key, by measure, or by "*" and the measure for marked columns. None if the line says more."""
    units = {}
    body = _LEAD.sub("", text).rstrip(". ")
    for clause in re.split("[;,] ", body) if len(text) < 200 else ():
        found = _clause(clause)
        if found is None:
            return None
        subject, unit, measure = found
        key = key_for_heading(subject) if subject else None
        if not subject and not re.search(r"\*|[¹²³]|\b(?:в|in|ед\w*)\b", text, re.IGNORECASE):
            return None
        if _WHOLE_MEASURE.fullmatch(plain(subject)):
            units[f"*{measure}" if text[0] in "*¹²³" and not subject else measure] = unit
        elif key and KEYS[key].kind == measure:
            units[key] = unit
            units |= {f"*{measure}": unit} if text[0] in "*¹²³" else {}
        else:
            return None
    return units or None


def stated_unit(units: dict[str, str], key: str, is_marked: bool = False) -> str:
    kind = KEYS[key].kind
    return units.get(key) or (is_marked and units.get(f"*{kind}")) or units.get(kind, "")


def with_units(columns: list[Column], units: dict[str, str]) -> list[Column]:
    """A column keeps a unit of its own."""
    return [
        replace(each, unit=stated_unit(units, each.key, each.is_marked))
        if each.key and not each.unit and each.form != "multiple"
        else each
        for each in columns
    ]


def disagrees(columns: list[Column], units: dict[str, str]) -> bool:
    """Whether a column has another unit than the line gives, or the line points to a mark that no column has."""
    stated = [(each, unit) for each in columns if each.key and (unit := stated_unit(units, each.key, each.is_marked))]
    if not stated:
        return all(name.startswith("*") for name in units)
    return any(each.unit and find_unit(each.unit) != find_unit(unit) for each, unit in stated)


def _clause(clause: str) -> tuple[str, str, str] | None:
    for gap in re.finditer("^| ", clause):
        unit = clause[gap.end() :].strip("() ")
        if found := find_unit(unit):
            subject = re.sub(r"\b(?:в|in)\s*$", "", _FILLER.sub(" ", clause[: gap.start()]), flags=re.IGNORECASE)
            return None if re.search(r"\d", subject) else (" ".join(subject.split()), unit, found.measure)
    return None
