"""The one vocabulary of YAML and JSON keys, spreadsheet columns, options and form fields."""

from dataclasses import dataclass
from typing import Literal

Measure = Literal["length", "torque", "force", "power", "speed", "stress", "mass", "count", "ratio"]
Kind = Measure | Literal["text", "date", "choice", "flag", "list"]

UNITS: dict[str, str] = {
    "length": "мм",
    "torque": "Н·м",
    "force": "кН",
    "power": "кВт",
    "speed": "об/мин",
    "stress": "Н/мм²",
    "mass": "кг",
    "count": "шт.",
    "ratio": "",
}


@dataclass(frozen=True, slots=True)
class Key:
    name: str
    kind: Kind
    label: str
    help: str
    aliases: str = ""
    """Other column headings, separated by semicolons."""

    @property
    def unit(self) -> str:
        return UNITS.get(self.kind, "")

    @property
    def caption(self) -> str:
        return f"{self.label}, {self.unit}" if self.unit else self.label


# fmt: off
GROUPS: dict[str, tuple[Key, ...]] = {
    "Заявка": (
        Key("quote", "text", "Номер КП", "Number of the quote",
            "кп; № кп; заявка; номер заявки; № заявки; коммерческое предложение; номер предложения; предложение"),
        Key("date", "date", "Дата", "Date of the quote", "дата кп; дата заявки"),
        Key("customer", "text", "Заказчик", "Customer", "клиент; покупатель; контрагент; организация"),
        Key("author", "text", "Исполнитель", "Who made the calculation", "автор; инженер; менеджер; составил"),
    ),
    "Позиция": (
        Key("name", "text", "Наименование", "Name of the position",
            "название; позиция; узел; наименование позиции; наименование узла; название позиции; механизм; "
            "оборудование; наименование оборудования"),
        Key("quantity", "count", "Количество", "Number of assemblies", "кол-во; кол; qty"),
        Key("note", "text", "Примечание", "Note", "примечания; комментарий; комментарии; прим"),
    ),
    "Нагрузка": (
        Key("torque_nm", "torque", "Крутящий момент", "Torque, N·m",
            "момент; номинальный момент; рабочий момент; вращающий момент; момент крутящий; мкр; torque; "
            "передаваемый момент; номинальный крутящий момент"),
        Key("power_kw", "power", "Мощность", "Power, kW", "мощность двигателя; мощность привода; power"),
        Key("speed_rpm", "speed", "Частота вращения", "Speed of the clamped shaft, 1/min",
            "обороты; скорость; скорость вращения; частота; число оборотов; частота вращения вала; обороты вала; "
            "speed"),
        Key("peak_torque_nm", "torque", "Пиковый момент", "Highest torque in starting, braking or a jam, N·m",
            "максимальный момент; макс момент; пусковой момент; пиковый крутящий момент; peak torque; "
            "мmax; ммакс; максимальный крутящий момент"),
        Key("axial_kn", "force", "Осевая сила", "Axial force, kN", "осевая нагрузка; осевое усилие; axial; fax; fa"),
        Key("radial_kn", "force", "Радиальная сила", "Radial force, kN",
            "радиальная нагрузка; радиальное усилие; radial; fr"),
        Key("bending_nm", "torque", "Изгибающий момент", "Bending moment, N·m", "момент изгиба; изгиб; bending; мизг"),
    ),
    "Режим работы": (
        Key("drive", "choice", "Привод", "electric (the default) or combustion",
            "двигатель; тип привода; тип двигателя; вид привода"),
        Key("duty", "choice", "Характер нагрузки", "constant, intermittent or variable",
            "нагрузка; тип нагрузки; вид нагрузки; режим; режим работы; режим нагрузки"),
        Key("service_factor", "ratio", "Коэффициент эксплуатации", "Service factor, at least 1",
            "сервис-фактор; коэффициент запаса; коэф эксплуатации; коэфф эксплуатации; коэффициент режима"),
    ),
    "Вал": (
        Key("shaft_mm", "length", "Диаметр вала", "Shaft diameter, mm",
            "вал; ø вала; d вала; диам вала; shaft; посадочный диаметр; посадочный диаметр вала"),
        Key("shaft_bore_mm", "length", "Отверстие в валу", "Bore of a hollow shaft, mm",
            "отверстие вала; внутренний диаметр вала; диаметр отверстия вала; диаметр отверстия в валу; "
            "расточка вала"),
        Key("shaft_material", "text", "Материал вала", "Shaft material", "марка вала; сталь вала"),
        Key("shaft_yield_mpa", "stress", "Предел текучести вала", "Yield strength of the shaft, N/mm²",
            "σт вала; σ вала; σ0,2 вала; предел текучести материала вала"),
    ),
    "Ступица": (
        Key("hub_material", "text", "Материал ступицы", "Hub material", "марка ступицы"),
        Key("hub_yield_mpa", "stress", "Предел текучести ступицы", "Yield strength of the hub, N/mm²",
            "σт ступицы; σ ступицы; σ0,2 ступицы; предел текучести материала ступицы"),
        Key("hub_outer_mm", "length", "Наружный диаметр ступицы", "Outer diameter of the hub, mm",
            "диаметр ступицы; внешний диаметр ступицы; ø ступицы; нар диаметр ступицы; dm"),
        Key("hub_width_mm", "length", "Ширина ступицы", "Width of the hub, mm", "длина ступицы"),
        Key("hub_c", "ratio", "Коэффициент формы ступицы", "Shape factor C of the hub: 0.6, 0.8 or 1",
            "коэффициент c; коэффициент формы"),
    ),
    "Ограничения": (
        Key("series", "list", "Серия", "Only these series; repeat it or use commas", "серии"),
        Key("stainless", "flag", "Нержавеющая", "Only stainless series",
            "нержавеющая сталь; нержавейка; нерж; нержавеющее исполнение"),
        Key("self_centering", "flag", "Самоцентрирующаяся", "Only self-centering series",
            "самоцентрирование; самоцентрирующийся; самоцентрирующиеся"),
        Key("max_length_mm", "length", "Наибольшая длина втулки", "Longest assembly that fits, mm",
            "максимальная длина; макс длина; наибольшая длина; максимальная длина втулки; ограничение длины"),
        Key("product", "text", "Артикул", "Judge this product alone", "втулка; изделие; код; код изделия"),
    ),
}

CHOICES: dict[str, dict[str, tuple[str, ...]]] = {
    # The first word of each is the one that forms and workbooks show.
    "drive": {
        "electric": ("электродвигатель", "электрический", "электрический двигатель", "электро", "электромотор",
                     "электропривод", "эл. двигатель", "эд", "асинхронный", "мотор-редуктор"),
        "combustion": ("ДВС", "двигатель внутреннего сгорания", "внутреннего сгорания", "дизель", "дизельный",
                       "бензиновый"),
    },
    "duty": {
        "constant": ("постоянная", "постоянный", "равномерная", "равномерный", "спокойная"),
        "intermittent": ("прерывистая", "прерывистый"),
        "variable": ("переменная", "переменный"),
    },
}
# fmt: on

KEYS: dict[str, Key] = {key.name: key for keys in GROUPS.values() for key in keys}
HEADING_KEYS = tuple(key.name for key in GROUPS["Заявка"])
POSITION_KEYS = tuple(name for name in KEYS if name not in HEADING_KEYS)
NUMBER_KEYS = frozenset(name for name, key in KEYS.items() if key.kind in UNITS)
ZERO_ALLOWED = frozenset(
    ("torque_nm", "power_kw", "peak_torque_nm", "axial_kn", "radial_kn", "bending_nm", "shaft_bore_mm")
)
