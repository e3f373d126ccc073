"""No type or series claims properties that exclude each other."""

from collections.abc import Iterator

from pubgen.findings.problems import Finding, say
from pubgen.model.catalog import Draft


def type_contradictions(draft: Draft) -> Iterator[Finding]:
    if not (matrix := draft.types):
        return
    known = {each.key for each in matrix.properties}
    for kind in matrix.types:
        for group in matrix.exclusive:
            held = tuple(key for key in dict.fromkeys(group) if key in kind.properties)
            if len(held) > 1:
                message = say("properties-clash", code=kind.code, held=held)
            elif group and not held and known >= {*kind.properties, *group}:
                message = say("property-missing", code=kind.code, group=group)
            else:
                continue
            yield Finding("type-matrix", message, kind.place("properties"), field="properties")


def series_contradictions(draft: Draft) -> Iterator[Finding]:
    """A series may leave a group open, where its supplier says nothing."""
    if not (matrix := draft.types):
        return
    for series in draft.series:
        inherited = {key for kind in matrix.types if kind.code == series.type for key in kind.properties}
        for group in matrix.exclusive:
            held = tuple(key for key in dict.fromkeys(group) if key in inherited or key in series.properties)
            if len(held) > 1 and not inherited.issuperset(held):
                message = say("properties-clash", code=series.code, held=held)
                yield Finding("type-matrix", message, series.place("properties"), field="properties")
