"""What a spreadsheet says beside its loads. Where that cannot be used, the row is sized without it, for review."""

from collections.abc import Mapping
from typing import Any

from pubgen.applications.positions import Wrong, make_position
from pubgen.findings.problems import Place
from pubgen.formats.cells import BrokenCell, Cell, cell_text
from pubgen.model.application import InvalidPosition
from pubgen.model.catalog import Catalog
from pubgen.model.keys import Position

# An error at the first keys of a pair is mended by doing without the second ones.
_GROUPS = (
    (("element", "pitch_diameter_mm"), ("element", "pitch_diameter_mm")),
    (("drum_load_kn",), ("bearing_span_mm", "hub_span_mm")),
    (("replaces",), ("replaces",)),
    (("hub_bore_mm",), ("hub_bore_mm",)),
    (("shaft_mm",), ("shaft_fit",)),
)
SIDE_KEYS = frozenset(
    {key for _, keys in _GROUPS for key in keys}
    | {"efficiency", "keyway", "hub_safety", "temperature_c", "tightening_percent", "prefer"}
)
"""A row can be sized without any of these."""
_LEAST_EFFICIENCY = 0.01


def cell_note(heading: str, cell: Cell) -> str:
    return f"{heading[:80]}: {'#' if isinstance(cell, BrokenCell) else ' '.join(cell_text(cell).split())[:60]}"


def with_unread(values: dict[str, Any], *notes: str) -> dict[str, Any]:
    return values | {"unread": tuple(dict.fromkeys((*values.get("unread", ()), *notes)))} if notes else values


def lenient_position(
    values: dict[str, Any], wrong: Wrong, notes: Mapping[str, str], place: Place, catalog: Catalog
) -> Position | InvalidPosition:
    """`notes` has the heading and the cell of each key. A row that is invalid even so keeps all of its errors."""
    needed = Wrong([each for each in wrong.findings if each.field not in SIDE_KEYS], wrong.typed)
    unusable = {each.field for each in wrong.findings} & SIDE_KEYS
    # 0,92 under «КПД, %» would leave a hundredth of the torque.
    if values.get("efficiency", 1) <= _LEAST_EFFICIENCY:
        unusable.add("efficiency")
    # The shaft's own speed needs no ratio.
    if "speed_rpm" in values and "motor_speed_rpm" in values and "ratio" not in values:
        unusable.add("motor_speed_rpm")
    while True:
        kept = {key: value for key, value in values.items() if key not in unusable} if unusable else dict(values)
        kept = with_unread(kept, *(note for key, note in notes.items() if key in unusable))
        position = make_position(kept, needed, place, {}, catalog)
        if isinstance(position, Position):
            return position
        faults = {each.field for each in position.findings}
        more = {key for at, keys in _GROUPS if faults.intersection(at) for key in keys if key in values} - unusable
        if not more:
            return make_position(values, wrong, place, {}, catalog) if unusable else position
        unusable |= more
