"""Where each key stands in the selector and the quote form. A key that is not named here goes by its group."""

from pubgen.model.keys import KEYS, POSITION_KEYS

MAIN_KEYS = ("shaft_mm", "duty", "torque_nm", "power_kw", "speed_rpm")
_QUOTE_FIRST = (
    *("name", "quantity", *MAIN_KEYS),
    *("shaft_material", "hub_material", "hub_outer_mm", "hub_width_mm"),
)
_SECTIONS = {
    "Редуктор": ("Редуктор",),
    "Ремень, цепь или шестерня": ("Передача",),
    "Барабан конвейера": ("Барабан",),
    "Вал": ("Вал",),
    "Ступица": ("Ступица",),
    "Другие нагрузки и режим": ("Нагрузка", "Режим"),
    "Замена и ограничения": ("Ограничения",),
}
_LEADING = ("shaft_material", "shaft_yield_mpa", "replaces", "series", "product", "max_length_mm")

_FOLDED = [name for name in dict.fromkeys((*_LEADING, *POSITION_KEYS)) if name not in MAIN_KEYS]
MORE_KEYS = {
    title: tuple(name for name in _FOLDED if KEYS[name].group in groups) for title, groups in _SECTIONS.items()
}
_IN_ORDER = dict.fromkeys((*(name for names in MORE_KEYS.values() for name in names), *POSITION_KEYS))

FORM_LAYOUT = {
    "main_keys": MAIN_KEYS,
    "more_keys": MORE_KEYS,
    "quote_first": _QUOTE_FIRST,
    "quote_folded": tuple(name for name in _IN_ORDER if name not in _QUOTE_FIRST),
    "listed": [name for name, key in KEYS.items() if key.listed_in and name != "product"],
}
