"""Parts side by side: those of one size, or a replacement beside the part that it replaces."""

from collections.abc import Sequence
from typing import NamedTuple

from pubgen.documents.typography import number, screw
from pubgen.model.catalog import Part
from pubgen.model.keys import KnownPart

_ROWS = (
    *("Исполнение", "d × D, мм", "Общая длина, мм", "Крутящий момент M_t, Н·м", "Осевая сила T_a, кН"),
    *("Давление на вал P_a, Н/мм²", "Давление на ступицу P_m, Н/мм²", "Винты", "Момент затяжки T_v, Н·м"),
)
_UNKNOWN = number(None)


class Comparison(NamedTuple):
    headings: list[str]
    rows: dict[str, tuple[str, ...]]
    """The figures of the tables, as printed. A row that no part fills is left out."""


def compare(parts: Sequence[Part | KnownPart]) -> Comparison:
    headings = [f"Заменяемая: {each.name}" if isinstance(each, KnownPart) else each.product.code for each in parts]
    rows = zip(_ROWS, zip(*map(_cells, parts), strict=True), strict=True)
    return Comparison(headings, {name: cells for name, cells in rows if set(cells) != {_UNKNOWN}})


def _cells(part: Part | KnownPart) -> list[str]:
    if isinstance(part, KnownPart):
        figures = (part.length, part.Mt, part.Ta, part.Pa, part.Pm)
        return [_UNKNOWN, _size(part.d, part.D), *(number(each or None) for each in figures), _UNKNOWN, _UNKNOWN]
    own = part.product
    screws = " × ".join(filter(None, [number(own.screws) if own.screws else "", own.screw and screw(own.screw)]))
    ratings = (part.overall_length, own.Mt, own.Ta, own.Pa, own.Pm)
    return [part.series.name, _size(own.d, own.D), *map(number, ratings), screws or _UNKNOWN, number(own.Tv)]


def _size(d: float, D: float) -> str:
    return f"{number(d)} × {number(D)}"
