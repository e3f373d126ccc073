"""What sizing finds. All numbers are unrounded."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from pubgen.model.application import Position
from pubgen.model.catalog import Part

CheckName = Literal[
    "torque", "axial", "radial", "hub_diameter", "hub_width", "shaft_strength", "shaft_bore", "length"
]  # fmt: skip
State = Literal["passed", "failed", "not_checked"]
Status = Literal["ok", "review", "none"]
Review = Literal["bending", "low_service_factor", "narrow_hub"]


class Load(NamedTuple):
    """The position's loads with the service factor applied, and its yield strengths where they are known."""

    service_factor: float
    nominal_torque: float
    torque: float
    axial: float
    radial: float
    shaft_yield: float | None
    hub_yield: float | None


class Check(NamedTuple):
    """Passes when `needed` ≤ `available`. A side is None where it is unknown, or where nothing would do."""

    name: CheckName
    state: State
    needed: float | None
    available: float | None


class Candidate(NamedTuple):
    """One product judged against one position. Checks that do not apply are left out."""

    part: Part
    checks: tuple[Check, ...]
    design_torque_nm: float
    utilization: float
    shaft_pressure: float
    hub_pressure: float
    shape: float
    K: float | None
    hub_min_mm: float | None
    shear_stress: float
    shaft_stress: float

    @property
    def code(self) -> str:
        return self.part.product.code

    @property
    def failed(self) -> list[CheckName]:
        return [check.name for check in self.checks if check.state == "failed"]

    @property
    def not_checked(self) -> list[CheckName]:
        return [check.name for check in self.checks if check.state == "not_checked"]


@dataclass(frozen=True, slots=True)
class Result:
    position: Position
    load: Load
    candidates: tuple[Candidate, ...]
    selected: Candidate | None
    reviews: tuple[Review, ...]
    """Why the supplier must confirm the selection."""

    @property
    def status(self) -> Status:
        if self.selected is None:
            return "none"
        return "review" if self.reviews else "ok"

    @property
    def conditional(self) -> bool:
        """A product is selected, but a check lacked its input."""
        return self.selected is not None and bool(self.selected.not_checked)
