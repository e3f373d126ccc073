"""The rendered parts of one PDF, kept between builds."""

from pathlib import Path

from pubgen.digests import content_digest
from pubgen.files import write_atomically


class PartCache:
    """Each file is a part's digest and then the part, so that damage shows."""

    def __init__(self, folder: Path, is_trusted: bool) -> None:
        self._folder = folder
        self._is_trusted = is_trusted
        self._used: dict[str, bytes] = {}

    def get(self, key: str) -> bytes | None:
        if key not in self._used and self._is_trusted:
            try:
                stamp, _, content = (self._folder / f"{key}.part").read_bytes().partition(b"\n")
            except OSError:
                return None
            if stamp == content_digest(content).encode():
                self._used[key] = content
        return self._used.get(key)

    def put(self, key: str, content: bytes) -> None:
        self._used[key] = content
        write_atomically(self._folder / f"{key}.part", content_digest(content).encode() + b"\n" + content)

    def drop_unused(self) -> None:
        for path in self._folder.glob("*.part"):
            if path.stem not in self._used:
                path.unlink()
