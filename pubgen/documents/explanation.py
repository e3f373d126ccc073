"""One sized position with all that a page says about it."""

from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Literal, NamedTuple

from markupsafe import Markup

from pubgen.documents import tables, wording
from pubgen.documents.calculation.formulas import Formulas
from pubgen.documents.inputs import input_rows
from pubgen.documents.typography import at_least, number
from pubgen.drawing.figures import joint_figure
from pubgen.drawing.svg import to_svg
from pubgen.findings.problems import Message
from pubgen.model.catalog import Catalog
from pubgen.model.materials import Material
from pubgen.model.tables import FactorRange
from pubgen.sizing.checks import CHECKS, hub
from pubgen.sizing.checks.declaration import Check
from pubgen.sizing.result import Candidate, Result
from pubgen.sizing.selection import others


class CheckLine(NamedTuple):
    """One check of one product. A side is None where it is not given, or where nothing would do."""

    name: str
    state: Literal["passed", "failed", "not_checked"]
    needed: float | None
    available: float | None
    declared: Check


@dataclass(frozen=True)
class Explanation:
    result: Result
    catalog: Catalog
    accent: str

    check_names = MappingProxyType({name: check.title for name, check in CHECKS.items()})

    @property
    def verdict(self) -> Message:
        return wording.verdict(self.result)

    @cached_property
    def subject(self) -> Candidate | None:
        """The product whose checks are written out: the selected one, else the only one that was judged."""
        candidates = self.result.candidates
        return self.result.selected or (candidates[0] if len(candidates) == 1 else None)

    @property
    def inputs(self) -> dict[str, Markup]:
        return input_rows(self.result)

    @cached_property
    def checks(self) -> dict[str, CheckLine]:
        if (subject := self.subject) is None:
            return {}
        return {
            name: CheckLine(
                name,
                "failed" if name in subject.failed else "not_checked" if name in subject.not_checked else "passed",
                None if subject.value(check.impossible) else subject.value(check.needed),
                subject.value(check.available) if subject.value(check.comparable) else None,
                check,
            )
            for name, check in CHECKS.items()
            if subject.value(check.when)
        }

    @cached_property
    def formulas(self) -> Formulas:
        assert self.subject
        return Formulas(self.subject.scope)

    @cached_property
    def others(self) -> list[tuple[Candidate, list[Message]]]:
        return [(each, wording.failures(each)) for each in others(self.result)]

    @cached_property
    def requirements(self) -> list[Message]:
        return wording.requirements(self.result)

    @cached_property
    def reviews(self) -> list[Message]:
        return wording.reviews(self.result)

    @cached_property
    def ways_out(self) -> list[Message]:
        return wording.ways_out(self.result)

    @property
    def why_no_candidates(self) -> Message:
        return wording.why_no_candidates(self.result)

    @property
    def factor_range(self) -> FactorRange | None:
        position = self.result.position
        return self.catalog.service_factors.drives[position.drive].range(position.duty) if position.duty else None

    @cached_property
    def grades(self) -> list[Material]:
        """The materials whose guide values stand in for a certified yield strength."""
        position = self.result.position
        given = ((position.shaft_material, position.shaft_yield_mpa), (position.hub_material, position.hub_yield_mpa))
        return [material for name, own in given if name and not own and (material := self.catalog.material(name))]

    @property
    def seats(self) -> tuple[tables.Seat, tables.Seat]:
        assert self.result.selected
        return tables.seats(self.result.selected.part.product, self.catalog.fits)

    @property
    def least_hub_width(self) -> float:
        """The width that the printed hub diameter relies on: a lowered shape factor needs a wide hub."""
        assert self.result.selected
        return float(self.result.selected.value(hub.least_width))

    @property
    def drawing(self) -> Markup:
        selected, position, fits = self.result.selected, self.result.position, self.catalog.fits
        assert selected
        least = f"≥ Ø{at_least(selected.hub_min_mm)}" if selected.hub_min_mm else "DM"
        figure = joint_figure(
            selected.part,
            hub_outer=position.hub_outer_mm or selected.hub_min_mm or None,
            hub_outer_text=f"Ø{number(position.hub_outer_mm)}" if position.hub_outer_mm else least,
            hub_width=position.hub_width_mm,
            shaft_bore=position.shaft_bore_mm,
            shaft_fit=fits.shaft,
            hub_fit=fits.hub,
        )
        return Markup(to_svg(figure, self.accent))
