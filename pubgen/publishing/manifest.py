"""The record of what pubgen wrote into a folder. It makes the folder its own cache."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from pubgen.digests import content_digest

_VERSION = 1


class Written(NamedTuple):
    key: str
    """Digest of all that shaped the file. A product's file adds a slash and the key of its data."""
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


def held(path: Path, record: Written) -> bytes | None:
    """The file's content, if it is still what was written."""
    try:
        content = None if path.is_symlink() else path.read_bytes()
    except OSError:
        return None
    return content if content is not None and content_digest(content) == record.content else None


def holds(path: Path, record: Written) -> bool:
    return held(path, record) is not None
