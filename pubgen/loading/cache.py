"""Checked catalogs in the user's cache folder, each under the digest of all that shaped it."""

import contextlib
import os
import sys
from collections.abc import Callable
from pathlib import Path

import pydantic
import yaml

from pubgen.digests import code_digest, content_digest, digest, sealed, unsealed
from pubgen.files import write_atomically
from pubgen.findings.errors import InputError
from pubgen.formats.text import read_bytes, shown
from pubgen.loading.source import data_files
from pubgen.loading.stored import Checked, checked_json, read_checked
from pubgen.model.catalog import Catalog
from pubgen.resources import PACKAGE, default_files

MOST_CATALOGS = 8
_MOST_BYTES = 2**27
_NAMES = "catalog-" + "[0-9a-f]" * 64


def load_cached(source: Path, load: Callable[[Path], Checked]) -> Checked:
    """What `load` gives for this source, from the cache if it is there. No fault of the cache is an error."""
    folder = _own_folder()
    key = _key(source) if folder else None
    if folder is None or key is None:
        return load(source)
    path = folder / f"catalog-{key}"
    if (checked := _read(path)) and _has_same_attachments(checked[0], source):
        with contextlib.suppress(OSError):
            os.utime(path)
        return checked
    checked = load(source)
    # A file that was saved meanwhile may or may not be in this catalog.
    if _key(source) == key:
        with contextlib.suppress(OSError, TypeError):
            _write(path, checked_json(checked))
    return checked


def _own_folder() -> Path | None:
    """None if there is no cache, or if another user could write into it."""
    try:
        named = os.environ.get("PUBGEN_CACHE")
        if named == "":
            return None
        folder = Path(named) if named else _user_caches() / "pubgen"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):  # the latter: no home folder
        return None
    return folder if sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & 0o022) else None


def _user_caches() -> Path:
    named = Path(os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME", ""))
    return named if named.is_absolute() else Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")


def _key(source: Path) -> str | None:
    """None if a file cannot be read. Files count by the names that findings give them."""
    try:
        paths = (*data_files(source), *default_files().values())
        if not all(path.is_file() for path in paths):
            return None
        files = [(shown(path), content_digest(read_bytes(path))) for path in paths]
        return digest(files, code_digest(PACKAGE), sys.version, pydantic.VERSION, yaml.__version__)
    except (OSError, InputError):
        return None


def _has_same_attachments(catalog: Catalog, source: Path) -> bool:
    """The pictures and the press profile are not in the key, since only the catalog tells their names."""
    profile = catalog.edition.press.profile
    attachments = {**catalog.images, **({profile: catalog.press_profile} if profile else {})}
    try:
        return all(
            (source / name).resolve() == source.resolve() / name and read_bytes(source / name) == content
            for name, content in attachments.items()
        )
    except (OSError, RuntimeError, InputError):
        return False


def _read(path: Path) -> Checked | None:
    try:
        return read_checked(unsealed(path.name, read_bytes(path, _MOST_BYTES))) if path.is_file() else None
    except (OSError, ValueError, InputError):
        return None


def _write(path: Path, body: bytes) -> None:
    write_atomically(path, sealed(path.name, body))
    others = (each for each in path.parent.glob(_NAMES) if each != path)
    for unused in sorted(others, key=lambda each: -each.stat().st_mtime_ns)[MOST_CATALOGS - 1 :]:
        unused.unlink()
