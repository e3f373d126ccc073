"""The record of what pubgen wrote into a folder. It makes the folder its own cache."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from pubgen.digests import content_digest

_VERSION = 1


class Written(NamedTuple):
    key: str
    """Digest of all that shaped the file."""
    content: str
    """Digest of the file."""


@dataclass
class Manifest:
    files: dict[str, Written] = field(default_factory=dict)
    inputs: str = ""
    """Digest of everything that the build read; empty if the next build must not be skipped."""

    def to_bytes(self) -> bytes:
        body = {"version": _VERSION, "inputs": self.inputs, "files": dict(sorted(self.files.items()))}
        return json.dumps(body | {"check": content_digest(json.dumps(body).encode())}, indent=0).encode()


def read_manifest(path: Path) -> Manifest | None:
    """None if it is missing or damaged in any way."""
    try:
        stored = path.read_bytes()
        body = json.loads(stored)
        manifest = Manifest({name: Written(*record) for name, record in body["files"].items()}, body["inputs"])
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None
    return manifest if manifest.to_bytes() == stored else None


def holds(path: Path, record: Written) -> bool:
    """Whether the file is still what was written."""
    try:
        return not path.is_symlink() and content_digest(path.read_bytes()) == record.content
    except OSError:
        return False
