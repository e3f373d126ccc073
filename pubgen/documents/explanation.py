"""One sized position with all that a page says about it."""

from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from pubgen.documents import tables, wording
from pubgen.documents.typography import at_least, number
from pubgen.drawing.figures import joint_figure
from pubgen.drawing.svg import to_svg
from pubgen.findings.problems import Message
from pubgen.model.catalog import Catalog
from pubgen.model.tables import FactorRange, Material
from pubgen.sizing.result import Candidate, Check, Result


@dataclass(frozen=True)
class Explanation:
    result: Result
    catalog: Catalog
    accent: str
    check_names = wording.CHECK_NAMES

    @property
    def verdict(self) -> Message:
        return wording.verdict(self.result)

    @cached_property
    def subject(self) -> Candidate | None:
        """The product whose checks are written out: the selected one, else the only one that was judged."""
        candidates = self.result.candidates
        return self.result.selected or (candidates[0] if len(candidates) == 1 else None)

    @cached_property
    def checks(self) -> dict[str, Check]:
        return {check.name: check for check in self.subject.checks} if self.subject else {}

    @cached_property
    def others(self) -> list[tuple[Candidate, list[Message]]]:
        return [(each, wording.failures(each, self.result, self.catalog)) for each in wording.others(self.result)]

    @cached_property
    def requirements(self) -> list[Message]:
        return wording.requirements(self.result, self.catalog)

    @cached_property
    def reviews(self) -> list[Message]:
        return wording.reviews(self.result, self.catalog)

    @cached_property
    def ways_out(self) -> list[Message]:
        return wording.ways_out(self.result, self.catalog)

    @property
    def why_no_candidates(self) -> Message:
        return wording.why_no_candidates(self.result, self.catalog)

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
        selected, method = self.result.selected, self.catalog.method
        assert selected
        contact = selected.part.contact_length
        return method.wide_hub_width(contact) if selected.shape < method.hub_shape else contact

    @property
    def drawing(self) -> Markup:
        selected, position, fits = self.result.selected, self.result.position, self.catalog.fits
        assert selected
        least = f"≥ Ø{at_least(selected.hub_min_mm)}" if selected.hub_min_mm else "DM"
        figure = joint_figure(
            selected.part,
            hub_outer=position.hub_outer_mm or selected.hub_min_mm,
            hub_outer_text=f"Ø{number(position.hub_outer_mm)}" if position.hub_outer_mm else least,
            hub_width=position.hub_width_mm,
            shaft_bore=position.shaft_bore_mm,
            shaft_fit=fits.shaft,
            hub_fit=fits.hub,
        )
        return Markup(to_svg(figure, self.accent))
