"""Writing files so that a crash never leaves half of one."""

import contextlib
import errno
import itertools
import os
import secrets
from collections.abc import Iterator, Mapping
from pathlib import Path


def write_atomically(path: Path, content: bytes | Path, overwrite: bool = True) -> None:
    """Write under a temporary name, then rename. Without `overwrite`, a taken name raises FileExistsError.

    Content that is a path is copied from that file.
    """
    if not path.parent.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
    temporary = _temporary(path)
    try:
        _write_new(temporary, content)
        if overwrite or not _linked(temporary, path):
            temporary.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def write_together(files: Mapping[Path, bytes]) -> None:
    """All the files or none. Both versions of each reach the disk first, so that undoing needs no space."""
    new = {path: _temporary(path) for path in files}
    old = {path: _temporary(path) for path in files if path.exists()}
    folders = {path.parent for path in files if not path.parent.exists()}
    replaced: list[Path] = []
    try:
        for path, content in files.items():
            path.parent.mkdir(exist_ok=True)
            _write_new(new[path], content)
            if path in old:
                _write_new(old[path], path.read_bytes())
        for path in files:
            replaced.append(path)
            new[path].replace(path)
    except BaseException as error:
        for each in replaced:
            # A copy that cannot be put back leaves `old` all the same, and so stays on the disk.
            with contextlib.suppress(OSError):
                if not new[each].exists():
                    old.pop(each).replace(each) if each in old else each.unlink()
        if isinstance(error, OSError):
            raise OSError(error.errno, error.strerror, str(path)) from error
        raise
    finally:
        for temporary in (*new.values(), *old.values()):
            with contextlib.suppress(OSError):
                temporary.unlink()
        for folder in folders:
            with contextlib.suppress(OSError):
                folder.rmdir()  # only if it is empty


def holds(path: Path, content: bytes | Path) -> bool:
    """Whether it is a file with this content."""
    if not path.is_file():
        return False
    if isinstance(content, bytes):
        return path.read_bytes() == content
    return all(ours == theirs for ours, theirs in itertools.zip_longest(_blocks(path), _blocks(content)))


def _blocks(content: bytes | Path) -> Iterator[bytes]:
    if not isinstance(content, Path):
        yield content
        return
    with content.open("rb") as file:
        while block := file.read(2**20):
            yield block


def _temporary(path: Path) -> Path:
    return path.with_name(f".pubgen-{secrets.token_hex(6)}.tmp")


def _write_new(path: Path, content: bytes | Path) -> None:
    with path.open("xb") as file:
        file.writelines(_blocks(content))
        file.flush()
        os.fsync(file.fileno())


def _linked(source: Path, target: Path) -> bool:
    """A link, unlike a rename, never takes a name that is in use. False on a file system without links."""
    try:
        os.link(source, target)
    except OSError as error:
        if target.exists() or isinstance(error, FileExistsError):
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST)) from error
        return False
    return True
