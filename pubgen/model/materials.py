"""The materials of shafts and hubs."""

from pubgen.model.record import Positive, Record, SourcedFile, Text


class MaterialGroup(Record):
    yield_mpa: Positive
    """Yield strength, N/mm²."""
    names: tuple[Text, ...]


class Material(Record):
    name: Text
    kind: Text | None = None
    yield_mpa: Positive | None = None
    """Yield strength, N/mm². Leave it out where it depends on heat treatment."""
    aliases: tuple[Text, ...] = ()
    usual: bool = False
    """Gets a column in the tables of hub diameters."""
    conventional: bool = False
    """The material has no true yield point."""
    heat_treated: bool = False
    """Its strength depends on heat treatment, and `yield_mpa` is the untreated value."""


class Materials(SourcedFile):
    """Guide values of yield strength."""

    groups: tuple[MaterialGroup, ...]
    """The supplier's materials, printed above the K table."""
    grades_origin: Text
    grades: tuple[Material, ...]
    """The grades that customers name."""
