"""Other makers' tables. `replaces` compares with them and the search quotes them. They are never selected."""

from pubgen.model.keys import KnownPart
from pubgen.model.record import Positive, Record, SourcedFile, Text


class ReferenceProduct(Record):
    code: Text | None = None
    """The maker's own article."""
    d: Positive
    """Shaft diameter, mm."""
    D: Positive
    """Outer diameter, mm."""
    Mt: Positive
    """Transmissible torque, N·m."""
    length: Positive | None = None
    """Overall length, mm."""
    Ta: Positive | None = None
    """Transmissible axial force, kN."""
    Pa: Positive | None = None
    """Pressure on the shaft, N/mm²."""
    Pm: Positive | None = None
    """Pressure on the hub, N/mm²."""


class Reference(SourcedFile):
    """One series of another maker."""

    name: Text
    """The series as customers name it, such as RCK 40."""
    products: tuple[ReferenceProduct, ...]

    def known_part(self, product: ReferenceProduct) -> KnownPart:
        name = f"{self.name} {product.d:g}×{product.D:g}".replace(".", ",")
        return KnownPart(name, **product.model_dump(exclude={"code"}, exclude_none=True))
