"""A product as sizing and the drawings see it."""

from dataclasses import dataclass, replace

from pubgen.model.series import Product, Series


@dataclass(frozen=True, slots=True)
class Part:
    """A product with what it takes from its series."""

    series: Series
    product: Product
    contact_length: float
    overall_length: float
    properties: frozenset[str]
    is_contradictory: bool = False
    """Its Mt and Ta disagree, and stand as printed under an exception."""

    @property
    def shaft(self) -> float:
        """The shaft that its Mt and Ta hold for."""
        return self.product.d if self.series.shaft_key == "d" else self.product.dimensions["D1"]

    @property
    def shafts(self) -> list[float]:
        return [each.D1 for each in self.product.ratings] or [self.shaft]

    @property
    def hub_pressure(self) -> float:
        """Pm; 0 where the part sits in no hub."""
        return (self.product.Pm or 0) if self.series.kind.has_hub else 0

    def on_each_shaft(self) -> list["Part"]:
        """A shrink disc once for each of its shafts, with that shaft's ratings. Any other part has one."""
        if not self.product.ratings:
            return [self]
        # Without model_dump, which would first build a schema that a cached catalog has no other use for.
        rated = (self.product.model_copy(update=vars(each)) for each in self.product.ratings)
        return [replace(self, product=each) for each in rated]
