"""Numbers and units as typed. Expected values follow from g = 9.80665 m/s², 1 lb = 0.45359237 kg and 1 in = 25.4 mm."""

import pytest

from pubgen.applications.values import read_value
from pubgen.findings.errors import BadValueError
from pubgen.formats.cells import Row
from pubgen.formats.units import split_heading

READ = {
    "torque_nm": {
        "1 т·м": 9806.65, "1 тс·м": 9806.65, "100 кг·см": 9.80665, "1 кгс·м": 9.80665, "1 кгс м": 9.80665,
        "1 кГм": 9.80665, "100 кгс·см": 9.80665, "1000 кгс·мм": 9.80665, "1 кгc*м": 9.80665, "2 даН·м": 20,
        "0,002 МН·м": 2000, "1 lbf·ft": 1.355818, "1 ft-lbs": 1.355818, "1 lb ft": 1.355818, "1 lb-in": 0.1129848,
        "2 килоньютон-метра": 2000, "5 ньютон-метров": 5, "5 newton metres": 5, "2 тыс. Н·м": 2000,
        "2 ×10³ Н·м": 2000, "10⁴": 10000, "1,2·10³": 1200, "10^4": 10000, "1.2 x 10^-1 кН·м": 120, "5 Hм": 5,
        "1 килограмм-сила-метр": 9.80665, "1 фунт-фут": 1.355818, "450 900": 450900, "5 Н х м": 5,
    },
    "axial_kn": {"1 МН": 1000, "100 даН": 1, "1000 lbf": 4.448222, "3 килоньютона": 3, "1000 кг": 9.80665,
                 "2 тонны": 19.6133},
    "power_kw": {"1 МВт": 1000, "1 MW": 1000, "5 киловатт": 5, "10 лошадиных сил": 7.354988, "10 л.с.": 7.354988},
    "speed_rpm": {"2 с⁻¹": 120, "2 1/с": 120, "2 об/сек": 120, "1 рад/с": 9.549297, "90 оборотов в минуту": 90,
                  "2 rev/s": 120, "90 мин⁻¹": 90, "90 revolutions per minute": 90},
    "hub_yield_mpa": {"3000 кгс/см²": 294.1995, "36 ksi": 248.2113, "36000 psi": 248.2113, "300 мегапаскалей": 300},
    "shaft_mm": {"2 дюйма": 50.8, "50 миллиметров": 50, '2"': 50.8},
    "quantity": {"2,000": 2, "2.000": 2, "2,000 шт": 2, "2 000": 2000},
    "temperature_c": {"212 °F": (100,), "-40..104 F": (-40, 40), "293,15 К": (20,), "80 °C": (80,)},
}  # fmt: skip
REFUSED = {
    "torque_nm": ["5 кгсм", "5 мН·м", "5 МН·М", "5 мнм", "450\n900", "450   900", "450\t900", "1,\n5", "250¹", "2^3",
                  "5 кг·м²", "10^99", "2 тыс."],
    "power_kw": ["5 мВт", "5 МВТ", "5 mW"],
    "axial_kn": ["5 мН"],
    "speed_rpm": ["50 Гц", "2 м/с"],
    "shaft_mm": ["1\n200 k6"],
    "quantity": ["2,500"],
    "temperature_c": ["-5 K", "20 °C..100 °F"],
}  # fmt: skip


@pytest.mark.parametrize(("key", "typed"), [(key, typed) for key in READ for typed in READ[key]])
def test_read(catalog, key, typed):
    assert read_value(key, typed, catalog, "?") == pytest.approx(READ[key][typed], rel=1e-6)


@pytest.mark.parametrize(("key", "typed"), [(key, typed) for key in REFUSED for typed in REFUSED[key]])
def test_refused(catalog, key, typed):
    with pytest.raises(BadValueError):
        read_value(key, typed, catalog, "?")


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Момент, тыс. Н·м", "тыс. Н·м"),
        ("Момент (×10³ Н·м)", "×10³ Н·м"),
        ("Момент 1000 Н·м", "Н·м"),
        ("Момент Мн", ""),
        ("Частота вращения, с⁻¹", "с⁻¹"),
        ("Угловая скорость, с⁻¹", "рад/с"),
    ],
)
def test_a_heading_gives_its_unit(heading, unit):
    assert split_heading(heading)[1] == unit


def test_a_control_character_is_a_space_that_joins_no_digits():
    assert Row.of(1, ["Шкив\x01левый", "450\x00900", "a\r\nb", "\x1a"]).cells == ["Шкив левый", "450\n900", "a\nb"]
