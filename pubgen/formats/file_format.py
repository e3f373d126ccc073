"""What the declaration of a file format holds. The declarations are listed in `registry`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pubgen.formats.cells import Grid


@dataclass(frozen=True, kw_only=True)
class FileFormat:
    suffixes: tuple[str, ...] = ()
    """In lower case, with the point. The upload offers these."""
    other_suffixes: tuple[str, ...] = ()
    """Taken as well, but not offered."""
    recognises: Callable[[bytes], bool] | None = None
    """Whether the content is of this format; it never raises. Without it, the suffix alone tells."""
    is_distinct: bool = True
    """False where files of other kinds can pass `recognises` too."""

    def has_suffix(self, suffix: str) -> bool:
        return suffix in self.suffixes or suffix in self.other_suffixes


@dataclass(frozen=True, kw_only=True)
class TableFormat(FileFormat):
    """Rows of cells: a customer's request or a supplier's table."""

    read: Callable[[bytes, str], list[Grid]]
    """From the content and the file's name, one grid for each sheet. Raises InputError."""


@dataclass(frozen=True, kw_only=True)
class KeyedFormat(FileFormat):
    """Keys with their values: an application or an export."""

    read: Callable[[bytes, str], Any]
    """From the content and the file's name, mappings that know their lines. Raises InputError."""
