"""The kinds of part. Each is one `PartKind` in `KINDS`."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from pubgen.model.editorial import Texts

Profile = Literal["plain", "single-cone", "collar", "double-cone"]


class Steps(NamedTuple):
    mounting: tuple[str, ...]
    removal: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class PartKind:
    """What all series of one kind share: their words, columns, checks, profiles and mounting steps."""

    noun: str
    """In Russian, as it opens a title."""
    plural: str
    short_noun: str
    required: tuple[str, ...]
    """The columns that every product has, besides its code and its series' dimensions."""
    profiles: tuple[Profile, ...]
    optional: tuple[str, ...] = ("screw", "Tv", "screws", "release_screw", "release_screws", "mass")
    """The other columns that a product may have."""
    checks: tuple[str, ...] | None = None
    """The names of the sizing checks that apply; None for all."""
    rules: tuple[str, ...] | None = None
    """The names of the validation rules that apply to its size tables; None for all."""
    own_steps: Steps | None = None
    """None where the steps are those of the source's texts.yaml."""
    named_only: bool = False
    """It is a candidate only where `series` or `product` names it, and then goes to review."""
    types: tuple[str, ...] = ()
    """The KL types of this kind. A series of any other type, or of none, is a locking assembly."""

    def has_column(self, key: str) -> bool:
        return key in ("code", *self.required, *self.optional)

    def has_rule(self, name: str) -> bool:
        return self.rules is None or name in self.rules

    def steps(self, texts: Texts) -> Steps:
        return self.own_steps or Steps(texts.mounting, texts.removal)


LOCKING_ASSEMBLY = PartKind(
    noun="Зажимная втулка",
    plural="Зажимные втулки",
    short_noun="Втулка",
    required=("d", "D", "Mt", "Ta", "Pa", "Pm"),
    profiles=("plain", "single-cone", "collar", "double-cone"),
)

NUT_ASSEMBLY = PartKind(
    noun="Зажимная втулка",
    plural="Зажимные втулки",
    short_noun="Втулка",
    required=LOCKING_ASSEMBLY.required,
    profiles=("plain",),
    optional=("screw", "Tv", "mass"),
    types=("EF", "FF", "FC"),
)

BARE_RINGS = PartKind(
    noun="Зажимные кольца",
    plural="Зажимные кольца",
    short_noun="Кольца",
    required=(*LOCKING_ASSEMBLY.required, "Tm"),
    profiles=("plain",),
    optional=("mass",),
    named_only=True,
    types=("NN",),
)

COUPLING = PartKind(
    noun="Жёсткая муфта",
    plural="Жёсткие муфты",
    short_noun="Муфта",
    required=("d", "D", "Mt", "Ta", "Pa"),
    profiles=("plain",),
    optional=("screw", "Tv", "screws", "mass"),
    named_only=True,
    types=("MM",),
)

SHRINK_DISC = PartKind(
    noun="Стяжная муфта",
    plural="Стяжные муфты",
    short_noun="Стяжная муфта",
    required=COUPLING.required,
    profiles=("plain",),
    optional=(*COUPLING.optional, "ratings"),
    named_only=True,
    types=("PP",),
)

KINDS = [LOCKING_ASSEMBLY, NUT_ASSEMBLY, BARE_RINGS, COUPLING, SHRINK_DISC]


def kind_of(type_code: str | None) -> PartKind:
    """The kind of a series of this KL type."""
    for kind in KINDS:
        if type_code in kind.types:
            return kind
    return LOCKING_ASSEMBLY
