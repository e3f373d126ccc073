"""Digests of bytes, values and files."""

import hashlib
import json
import os
from collections.abc import Iterable
from pathlib import Path


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest(*parts: object) -> str:
    return content_digest(repr(parts).encode())


def short_digest(figures: object) -> str:
    """Of plain data, short enough to print. Issued sheets hold it, so it must never change."""
    return content_digest(json.dumps(figures, sort_keys=True).encode())[:12]


def sealed(key: str, body: bytes) -> bytes:
    """The body after a checksum that covers the key too, so that what was kept under another cannot pass for it."""
    return content_digest(key.encode() + body).encode() + b"\n" + body


def unsealed(key: str, content: bytes) -> bytes:
    """Raises ValueError if it is damaged, or was sealed under another key."""
    body = content.partition(b"\n")[2]
    if sealed(key, body) != content:
        raise ValueError("the checksum differs")
    return body


def files_digest(folder: Path, paths: Iterable[Path]) -> str:
    """Of the files' names and content, wherever the folder is."""
    files = sorted((path.relative_to(folder).as_posix(), path) for path in paths if path.is_file())
    return digest([(name, content_digest(path.read_bytes())) for name, path in files])


def code_digest(package: Path) -> str:
    """Of every file at any depth but bytecode and the packaged data, which a build reads as its input."""
    # Without pathlib, which would take most of the time.
    top, files = str(package), []
    for parent, folders, names in os.walk(top):
        folders[:] = [name for name in folders if name != "__pycache__" and (parent, name) != (top, "data")]
        for name in names:
            if name[0] != "." and not name.endswith(".pyc") and os.path.isfile(path := f"{parent}/{name}"):  # noqa: PTH113
                with open(path, "rb") as file:  # noqa: PTH123
                    files.append((path[len(top) + 1 :].replace(os.sep, "/"), content_digest(file.read())))
    return digest(sorted(files))
