"""Units as people write them, and their factors to the catalog's own."""

import re
from functools import lru_cache
from typing import NamedTuple

from pubgen.model.measures import Measure

_KGF = 9.80665
# fmt: off
_SPELLINGS: dict[Measure, dict[float, str]] = {
    "length": {1: "мм mm", 10: "см cm", 1000: "м m", 25.4: "in inch дюйм"},
    "torque": {1: "нм nm", 1000: "кнм knm", 10: "данм danm", 0.001: "нмм nmm", _KGF: "кгсм kgfm kpm кгм",
               _KGF / 100: "кгссм kgfcm", 1000 * _KGF: "тсм"},
    "force": {1: "кн kn", 0.001: "н n", 0.01: "дан dan", _KGF / 1000: "кгс kgf kp", _KGF: "тс tf т"},
    "power": {1: "квт kw", 0.001: "вт w", 1000: "мвт mw", 0.73549875: "лс ps", 0.74569987: "hp"},
    "speed": {1: "об/мин обмин мин-1 1/мин rpm 1/min min-1 u/min r/min", 60: "об/с"},
    "stress": {1: "мпа н/мм2 mpa n/mm2", 1000: "гпа gpa", _KGF: "кгс/мм2 kgf/mm2"},
    "mass": {1: "кг kg", 0.001: "г g"},
    "count": {1: "шт штук pcs pc stk stück ед"},
    "percent": {1: "% проц процентов"},
}
# fmt: on
_PLAIN = str.maketrans("²¹⁻−–", "21---")


class Unit(NamedTuple):
    measure: Measure
    factor: float


_UNITS = {
    spelling: Unit(measure, factor)
    for measure, factors in _SPELLINGS.items()
    for factor, spellings in factors.items()
    for spelling in spellings.split()
}
# A Russian unit often has a Latin twin in it: «Hм», «кH».
_TO_CYRILLIC = str.maketrans("hmkcpatb", "нмксратв")
_LETTERS = {"plain": _PLAIN, "cyrillic": _TO_CYRILLIC}
_NOISE = r"[\s.·•∙⋅*×^()\[\]]|(?<=\D)-(?=\D)"


@lru_cache(maxsize=512)
def find_unit(text: str) -> Unit | None:
    key = re.sub(_NOISE, "", text.lower().translate(_PLAIN))
    return _UNITS.get(key) or _UNITS.get(key.translate(_TO_CYRILLIC))


def unit_table() -> dict[str, object]:
    """All that `find_unit` knows, for the selector."""
    letters = {name: {chr(old): chr(new) for old, new in table.items()} for name, table in _LETTERS.items()}
    return {"spellings": _UNITS, "noise": _NOISE, **letters}


def split_heading(heading: str) -> tuple[str, str]:
    """«Момент, кН·м» and `Mt (Nm)` as name and unit. The unit is empty unless it is a known one."""
    heading = " ".join(heading.split()).rstrip(" :*")
    for gap in re.finditer(r"\s*[,(\[]\s*|\s+|_", heading):
        name, unit = heading[: gap.start()], heading[gap.end() :].rstrip(")] ")
        if name and find_unit(unit):
            return name, unit
    return heading, ""
