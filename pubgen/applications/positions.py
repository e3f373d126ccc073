"""The keys of one position as a Position: inheritance, and the rules that span several keys."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pubgen.findings.errors import BadValueError, InputError
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.formats import limits
from pubgen.formats.cells import cell_text
from pubgen.model.application import Entry, InvalidPosition, Position
from pubgen.model.catalog import Catalog
from pubgen.model.spelling import nearest

Problem = tuple[str, Message]
"""A key, and what is wrong with it."""

# A position that states its own load or material must not be sized with the inherited one.
_REPLACES = {
    "torque_nm": "power_kw",
    "power_kw": "torque_nm",
    "shaft_material": "shaft_yield_mpa",
    "shaft_yield_mpa": "shaft_material",
    "hub_material": "hub_yield_mpa",
    "hub_yield_mpa": "hub_material",
}


@dataclass(slots=True)
class Wrong:
    """What could not be read of a position."""

    findings: list[Finding] = field(default_factory=list)
    typed: dict[str, str] = field(default_factory=dict)

    def add(self, key: str, raw: object, error: BadValueError, place: Place, heading: str = "", unit: str = "") -> None:
        self.findings.append(_value_finding(key, error.message, place, heading))
        text = "?" if isinstance(raw, dict | list) else cell_text(raw)[: limits.TEXT_LENGTH + 1] or "?"
        self.typed[key] = f"{text} {unit}" if unit and text[-1].isdigit() else text


def inherit(defaults: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    replaced = {_REPLACES[key] for key in own if key in _REPLACES}
    return {key: value for key, value in defaults.items() if key not in replaced} | dict(own)


def make_position(
    values: dict[str, Any], wrong: Wrong, start: Place, places: Mapping[str, Place], catalog: Catalog
) -> Position | InvalidPosition:
    findings = wrong.findings
    problems = [*_resolve_names(values, catalog), *_missing_inputs(values, {each.field for each in findings})]
    if not problems and not findings:
        position = Position(**values)
        problems = list(_contradictions(position, catalog))
        if not problems:
            return position
    findings = findings + [_value_finding(key, problem, places.get(key, start)) for key, problem in problems]
    return InvalidPosition(values | wrong.typed, tuple(findings))


def check_count(positions: int, place: Place) -> None:
    if positions > limits.ROWS:
        raise InputError(Finding("limit", say("too-many-rows", limit=limits.ROWS), place, field="positions"))


def check_workload(entries: Sequence[Entry], catalog: Catalog, place: Place) -> None:
    check_count(len(entries), place)
    positions = (entry.position for entry in entries if isinstance(entry.position, Position))
    most = limits.CANDIDATES // max(len(catalog.parts), 1)
    if sum(not each.shaft_mm and not each.product for each in positions) > most:
        raise InputError(Finding("limit", say("too-many-without-shaft", limit=most), place, field="shaft_mm"))


def _value_finding(key: str, problem: Message, place: Place, shown_as: str = "") -> Finding:
    return Finding("input", say("bad-value", key=shown_as or key, problem=problem), place, field=key)


def _resolve_names(values: dict[str, Any], catalog: Catalog) -> Iterator[Problem]:
    """Puts the catalog's own spelling of materials and of the product into `values`."""
    for key, strength in (("shaft_material", "shaft_yield_mpa"), ("hub_material", "hub_yield_mpa")):
        if name := values.get(key):
            material = catalog.material(name)
            values[key] = material.name if material else name
            if strength in values:
                continue
            if material is None:
                # No "did you mean": grades that look alike can differ twofold in strength.
                known = [grade.name for grade in catalog.materials.grades if grade.yield_mpa]
                yield key, say("unknown-material", value=name, key=strength, known=known)
            elif material.yield_mpa is None:
                yield key, say("material-needs-yield", value=material.name, key=strength)
    if code := values.get("product"):
        if part := catalog.part(code):
            values["product"] = part.product.code
        else:
            hint = nearest(code, (part.product.code for part in catalog.parts))
            yield "product", say("unknown-product", value=code, hint=hint)


def _missing_inputs(values: Mapping[str, Any], unread: set[str | None]) -> Iterator[Problem]:
    def lacks(*keys: str) -> bool:
        return not any(values.get(key) or key in unread for key in keys)

    if values.get("torque_nm") and values.get("power_kw"):
        yield "power_kw", say("torque-and-power")
    elif values.get("power_kw") and lacks("speed_rpm"):
        yield "speed_rpm", say("power-needs-speed")
    elif lacks("torque_nm", "power_kw", "axial_kn"):
        yield "torque_nm", say("no-load")
    if lacks("duty", "service_factor"):
        yield "duty", say("no-duty")


def _contradictions(position: Position, catalog: Catalog) -> Iterator[Problem]:
    if position.shaft_mm is not None and position.shaft_bore_mm >= position.shaft_mm:
        yield "shaft_bore_mm", say("bore-too-wide", bore=position.shaft_bore_mm, shaft=position.shaft_mm)
    elif position.product and (part := catalog.part(position.product)):
        limit = position.excluded_by(part)
        if position.shaft_mm not in (None, part.product.d):
            yield (
                "product",
                say("product-other-shaft", code=position.product, d=part.product.d, shaft=position.shaft_mm),
            )
        elif limit or part.overall_length > (position.max_length_mm or part.overall_length):
            yield "product", say("product-against-limit", code=position.product, key=limit or "max_length_mm")
