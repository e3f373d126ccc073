"""What a customer asks for. The field names are the keys of pubgen.model.keys."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from pubgen.findings.problems import Finding
from pubgen.model.catalog import Part
from pubgen.model.tables import Drive, Duty

APPLICATION_VERSION = 1


@dataclass(frozen=True, slots=True)
class Heading:
    quote: str | None = None
    date: datetime.date | None = None
    customer: str | None = None
    author: str | None = None


@dataclass(frozen=True, slots=True)
class Position:
    """One joint of a shaft and a hub. Codes and material names are the catalog's own."""

    name: str | None = None
    quantity: int | None = None
    note: str | None = None
    torque_nm: float | None = None
    power_kw: float | None = None
    speed_rpm: float | None = None
    peak_torque_nm: float = 0
    axial_kn: float = 0
    radial_kn: float = 0
    bending_nm: float = 0
    drive: Drive = "electric"
    duty: Duty | None = None
    service_factor: float | None = None
    shaft_mm: float | None = None
    shaft_bore_mm: float = 0
    shaft_material: str | None = None
    shaft_yield_mpa: float | None = None
    hub_material: str | None = None
    hub_yield_mpa: float | None = None
    hub_outer_mm: float | None = None
    hub_width_mm: float | None = None
    hub_c: float | None = None
    series: tuple[str, ...] = ()
    stainless: bool = False
    self_centering: bool = False
    max_length_mm: float | None = None
    product: str | None = None

    def excluded_by(self, part: Part) -> str | None:
        """The key that rules this product out before any check; None if it is a candidate."""
        if self.series and part.series.code not in self.series:
            return "series"
        if self.stainless and not part.series.stainless:
            return "stainless"
        if self.self_centering and "self_centering" not in part.properties:
            return "self_centering"
        return "shaft_bore_mm" if part.product.d <= self.shaft_bore_mm else None

    def admits(self, part: Part) -> bool:
        return self.excluded_by(part) is None


@dataclass(frozen=True, slots=True)
class InvalidPosition:
    """A position that cannot be read. It does not stop the others."""

    values: Mapping[str, Any]
    """Its keys, with the wrong ones as they were typed, so that a form can show them."""
    findings: tuple[Finding, ...]

    @property
    def name(self) -> str | None:
        return None if any(each.field == "name" for each in self.findings) else self.values.get("name")


@dataclass(frozen=True, slots=True)
class Entry:
    """A position with its quote, and the row or line that it stands on."""

    heading: Heading
    position: Position | InvalidPosition
    line: int | None = None


@dataclass(frozen=True, slots=True)
class Application:
    """All that one file, form or call asks for, in its own order."""

    entries: tuple[Entry, ...]
    warnings: tuple[Finding, ...] = ()
    unread_columns: tuple[str, ...] = ()
    """Spreadsheet columns that sizing did not use. Sheets name them."""


def given_keys(record: Heading | Position) -> dict[str, Any]:
    """The keys that differ from their defaults, as JSON values."""
    values = {key.name: value for key in fields(record) if (value := getattr(record, key.name)) != key.default}
    if "date" in values:
        values["date"] = values["date"].isoformat()
    if "series" in values:
        values["series"] = list(values["series"])
    return values
