"""Writing files so that a crash never leaves half of one."""

import contextlib
import errno
import os
import secrets
from pathlib import Path


def write_atomically(path: Path, content: bytes, overwrite: bool = True) -> None:
    """Write under a temporary name, then rename. Without `overwrite`, a taken name raises FileExistsError."""
    if not path.parent.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".pubgen-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if overwrite or not _linked(temporary, path):
            temporary.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _linked(source: Path, target: Path) -> bool:
    """A link, unlike a rename, never takes a name that is in use. False on a file system without links."""
    try:
        os.link(source, target)
    except OSError as error:
        if target.exists() or isinstance(error, FileExistsError):
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST)) from error
        return False
    return True
