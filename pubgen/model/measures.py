"""What numbers measure, and the catalog's unit for each."""

from typing import Literal

Measure = Literal["length", "torque", "force", "power", "speed", "stress", "mass", "count", "ratio", "percent"]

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
    "percent": "%",
}
