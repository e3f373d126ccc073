"""Temperatures in degrees Fahrenheit and in kelvins."""

import re

SCALES = ((r" ?(?:[°º] ?)?[fF](?![a-zA-Z])|℉", 32, 1.8), (" ?(?:[°º] ?)?[kKкК](?![a-zA-Zа-яА-Я])", 273.15, 1))
"""Each scale's sign, its reading at 0 °C, and its degrees in one of Celsius. The selector reads with the same."""
CELSIUS = "[cCсС℃]"


def split_scale(text: str, unit: str = "") -> tuple[str, float, float]:
    """The text without its scale's sign, and the scale's two figures. `unit` is the column's."""
    if not re.search(CELSIUS, text):
        for sign, zero, degree in SCALES:
            if re.search(sign, text):
                return re.sub(sign, "", text), zero, degree
        for sign, zero, degree in SCALES:
            if re.fullmatch(sign, unit):
                return text, zero, degree
    return text, 0, 1
