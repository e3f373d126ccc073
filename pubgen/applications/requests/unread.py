"""What a spreadsheet says beside its loads. Where that cannot be used, the row is sized without it, for review."""

from collections.abc import Iterable, Mapping
from typing import Any

from pubgen.applications.positions import Wrong, make_position
from pubgen.findings.problems import Place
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
_MOST_SHOWN = 12


def joined(items: tuple[str, ...], more: Iterable[str]) -> tuple[str, ...]:
    """Without repeats, and few enough to read. Once those are cleared, the next ones show."""
    if len(items) > _MOST_SHOWN:
        return items
    whole = tuple(dict.fromkeys((*items, *more)))
    return whole if len(whole) <= _MOST_SHOWN else (*whole[:_MOST_SHOWN], "и другие")


def lenient_position(
    values: dict[str, Any], wrong: Wrong, notes: Mapping[str, list[str]], place: Place, catalog: Catalog
) -> tuple[Position | InvalidPosition, set[str | None]]:
    """The position, and the keys that it does without. `notes` has the unread item for each key.

    A row that is invalid even so keeps all of its errors.
    """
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
        if items := [item for key, note in notes.items() if key in unusable for item in note]:
            kept["unread"] = joined(kept.get("unread", ()), items)
        position = make_position(kept, needed, place, {}, catalog)
        if isinstance(position, Position):
            return position, unusable
        faults = {each.field for each in position.findings}
        more = {key for at, keys in _GROUPS if faults.intersection(at) for key in keys if key in values} - unusable
        if not more:
            return (make_position(values, wrong, place, {}, catalog) if unusable else position), set()
        unusable |= more
