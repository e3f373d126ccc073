"""Digests of bytes, values and files."""

import hashlib
from collections.abc import Iterable
from pathlib import Path


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest(*parts: object) -> str:
    return content_digest(repr(parts).encode())


def files_digest(folder: Path, paths: Iterable[Path]) -> str:
    """Of the files' names and content, wherever the folder is."""
    files = sorted((path.relative_to(folder).as_posix(), path) for path in paths if path.is_file())
    return digest([(name, content_digest(path.read_bytes())) for name, path in files])
