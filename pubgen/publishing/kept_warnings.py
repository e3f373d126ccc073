"""The warnings of the last build, so that a build with nothing to do can show them without reading the source."""

import contextlib
from pathlib import Path

from pubgen.digests import sealed, unsealed
from pubgen.files import write_atomically
from pubgen.findings.problems import Finding
from pubgen.findings.stored import FINDING_TYPES
from pubgen.plain_data import from_json, to_json


def keep_warnings(path: Path, key: str, warnings: list[Finding]) -> None:
    """If they cannot be kept, the next build finds them again."""
    with contextlib.suppress(OSError, TypeError):
        write_atomically(path, sealed(key, to_json(warnings, FINDING_TYPES).encode()))


def kept_warnings(path: Path, key: str) -> list[Finding] | None:
    """None if they are missing, damaged, or kept under another key."""
    try:
        warnings: list[Finding] = from_json(unsealed(key, path.read_bytes()), FINDING_TYPES)
    except (OSError, ValueError):
        return None
    return warnings
