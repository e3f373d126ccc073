"""A series and its products."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from pubgen.model.record import Count, Positive, Record, SourcedFile, Text

Profile = Literal["plain", "single-cone", "collar", "double-cone"]
# Codes become file names and addresses.
Code = Annotated[str, Field(pattern=r"^\w[\w.\- ]{0,59}$")]
Symbol = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]{0,5}$")]


class Product(Record):
    """One size. Any further key is one of the series' dimensions, in mm."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Positive] = Field(init=False)

    code: Code
    """Article, in Latin letters and digits."""
    d: Positive
    """Shaft diameter, mm."""
    D: Positive
    """Outer diameter, which is the hub's bore, mm."""
    screw: Text | None = None
    """Clamping screw, as M8x30."""
    Tv: Positive | None = None
    """Tightening torque of one screw, N·m."""
    screws: Count | None = None
    """Number of clamping screws."""
    release_screw: Text | None = None
    """Release screw, as M8x30."""
    release_screws: Count | None = None
    """Number of release screws."""
    Mt: Positive
    """Transmissible torque, N·m."""
    Ta: Positive
    """Transmissible axial force, kN."""
    Pa: Positive
    """Pressure on the shaft, N/mm²."""
    Pm: Positive
    """Pressure on the hub, N/mm²."""
    mass: Positive | None = None
    """Mass, kg."""

    @property
    def dimensions(self) -> dict[str, float]:
        """The dimensions beyond d and D."""
        return self.__pydantic_extra__

    def value(self, key: str) -> float | str | None:
        """The cell of any column; None where the product has none."""
        cell: float | str | None = self.__dict__.get(key, self.__pydantic_extra__.get(key))
        return cell


RATING_KEYS = tuple(key for key in Product.model_fields if key not in ("code", "d", "D"))


class Series(SourcedFile):
    """A family of locking assemblies with one size table."""

    code: Code
    """Code of the series, as KLDB."""
    name: Text
    """Name, in Russian."""
    type: Text | None = None
    """KL type in types.yaml, which gives the series its properties."""
    properties: tuple[Text, ...] = ()
    """Keys of properties in types.yaml, for a series that is no KL type."""
    description: Text | None = None
    """A sentence or two that open the series' pages."""
    features: tuple[Text, ...] = ()
    """Features beyond the properties."""
    material: Text | None = None
    """Material, as it is printed."""
    stainless: bool | None = None
    """Only a series that says true meets a request for stainless steel."""
    screw_class: Text | None = None
    """Strength class of the screws. Tv is checked against bolts.yaml where the classes are the same."""
    profile: Profile = "plain"
    """The drawing's inner geometry."""
    image: Text | None = None
    """An SVG, PNG or JPEG file in the source folder, shown in place of the series' drawing."""
    code_pattern: Text | None = None
    """How a code follows from the size, as KLDB{d:03}."""
    dimensions: dict[Symbol, Text]
    """The dimensions beyond d and D, in table order, each with its Russian meaning."""
    contact_length: Symbol
    """The dimension that bears on the hub. Sizing calls it L."""
    body_length: Symbol | None = None
    """The dimension over the rings, without the screws' heads."""
    overall_length: Symbol
    """The dimension over the screws' heads."""
    notes: tuple[Text, ...] = ()
    """Notes that are printed wherever the products appear."""
    products: tuple[Product, ...]
    """One product a line, by rising d."""

    @property
    def columns(self) -> tuple[str, ...]:
        """The keys that at least one product has, in table order."""
        filled = (key for key in RATING_KEYS if any(product.value(key) is not None for product in self.products))
        return ("code", "d", "D", *self.dimensions, *filled)

    def contact(self, product: Product) -> float:
        return product.dimensions[self.contact_length]

    def overall(self, product: Product) -> float:
        return product.dimensions[self.overall_length]
