"""What would work where nothing fits. Each suggestion is sized first. assets/sizing.js repeats this search."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice, product
from typing import Any, NamedTuple

from pubgen.findings.problems import Message, say
from pubgen.model.keys import KEYS
from pubgen.sizing.checks import CHECKS
from pubgen.sizing.checks.declaration import Change, Check
from pubgen.sizing.checks.limits import LIMITS
from pubgen.sizing.result import Candidate, Result
from pubgen.sizing.selection import first_passing, judged, size_position
from pubgen.sizing.symbols import d

MOST_ON_SAME_SHAFT = 3
OTHER_SHAFT = Change("shaft_mm", d, say("with-shaft", value=d))


def _rank(check: Check) -> tuple[bool, bool]:
    """A suggestion names dimensions first, then materials, and last what could be mended in several ways."""
    return len(check.remedies) > 1, any(KEYS[change.key].kind == "stress" for each in check.remedies for change in each)


IN_ORDER = sorted(CHECKS.values(), key=_rank)


class Remedy(NamedTuple):
    """A product that passes once these keys of the position take these values."""

    candidate: Candidate
    changes: dict[str, tuple[Any, Message]]
    """Each key's new value, and the words for it."""

    @property
    def values(self) -> dict[str, Any]:
        return {key: value for key, (value, _) in self.changes.items()}


def remedies(result: Result) -> list[Remedy]:
    same_shaft = chain.from_iterable(map(_stronger_joint, result.candidates))
    found = [*islice(same_shaft, MOST_ON_SAME_SHAFT), *_nearest_shafts(result)]
    if not found and result.position.shaft_mm is not None:
        found = list(islice(_other_shaft_and_joint(result), 1))
    return [_with_conditions(remedy) for remedy in found or _without_limits(result)]


def _applied(changes: Iterable[Change], candidate: Candidate) -> dict[str, tuple[Any, Message]]:
    return {each.key: (candidate.value(each.value), candidate.value(each.words)) for each in changes}


def _with_conditions(remedy: Remedy) -> Remedy:
    """Where a material is unknown, the remedy holds only for one that is strong enough."""
    candidate = remedy.candidate
    conditions = (each for check in IN_ORDER if check.name in candidate.not_checked for each in check.conditions)
    binding = (each for each in conditions if candidate.value(each.when))
    return Remedy(candidate, remedy.changes | _applied(binding, candidate))


def _stronger_joint(candidate: Candidate) -> Iterator[Remedy]:
    """The same product, with one remedy for each check that it fails."""
    ways = [
        [changes for changes in check.remedies if all(candidate.value(each.when) for each in changes)]
        for check in IN_ORDER
        if check.name in candidate.failed
    ]
    for chosen in product(*ways):
        remedy = Remedy(candidate, _applied(chain.from_iterable(chosen), candidate))
        changed = replace(candidate.position, **remedy.values)
        if passing := first_passing(judged([candidate.part], changed, candidate.catalog)):
            yield Remedy(passing, remedy.changes)


def _judged_on(shafts: Iterable[float], result: Result) -> Iterator[Candidate]:
    parts = (part for shaft in shafts for part in result.catalog.parts_by_shaft[shaft])
    return judged(parts, result.position, result.catalog)


def _nearest_shafts(result: Result) -> list[Remedy]:
    """The nearest size that passes on each side of the given shaft, or another product on that shaft."""
    position, shafts = result.position, result.catalog.shafts
    shaft = position.shaft_mm or (result.candidates[0].part.product.d if position.product else None)
    if shaft is None:
        return []
    sides = ([size for size in reversed(shafts) if size < shaft], [size for size in shafts if size >= shaft])
    nearest = (first_passing(_judged_on(sizes, result)) for sizes in sides)
    return [Remedy(each, _applied([OTHER_SHAFT], each)) for each in nearest if each]


def _other_shaft_and_joint(result: Result) -> Iterator[Remedy]:
    shaft = result.position.shaft_mm or 0
    for candidate in _judged_on(sorted(result.catalog.shafts, key=lambda size: abs(size - shaft)), result):
        for remedy in _stronger_joint(candidate):
            yield Remedy(remedy.candidate, _applied([OTHER_SHAFT], candidate) | remedy.changes)


def _without_limits(result: Result) -> list[Remedy]:
    position = result.position
    lifted: dict[str, Any] = {
        limit.key: (KEYS[limit.key].default, limit.lifted)
        for limit in LIMITS
        if limit.lifted and getattr(position, limit.key)
    }
    free = replace(position, **{key: value for key, (value, _) in lifted.items()})
    selected = size_position(free, result.catalog).selected if lifted else None
    return [Remedy(selected, lifted)] if selected else []
