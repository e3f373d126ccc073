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
    optional: tuple[str, ...] | None = None
    """The other columns that a product may have; None for all."""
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
        return self.optional is None or key in ("code", *self.required, *self.optional)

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

KINDS = [LOCKING_ASSEMBLY]


def kind_of(type_code: str | None) -> PartKind:
    """The kind of a series of this KL type."""
    for kind in KINDS:
        if type_code in kind.types:
            return kind
    return LOCKING_ASSEMBLY
