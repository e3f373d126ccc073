"""The file of the series that an import adds or updates, as it stands."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pubgen.editing.importing.options import wrong_option
from pubgen.findings.errors import InputError, SourceError
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.text import decode, encoding_of, read_bytes, shown
from pubgen.formats.yaml_text import parse_yaml
from pubgen.loading.source import series_files
from pubgen.model.record import Located
from pubgen.model.spelling import code_key, latin
from pubgen.model.tables import TypeMatrix


@dataclass(frozen=True)
class SeriesFile:
    """It is read as typed and not validated, so that an import can mend a wrong cell."""

    path: Path
    code: str
    data: dict[str, Any]
    content: bytes = b""

    @property
    def is_new(self) -> bool:
        return not self.content

    @property
    def text(self) -> str:
        return decode(self.content, shown(self.path))

    @property
    def dimensions(self) -> dict[str, Any]:
        return self.data.get("dimensions") or {}

    @property
    def products(self) -> list[dict[str, Any]]:
        return self.data.get("products") or []

    def encoded(self, text: str) -> bytes:
        """With the file's own line ends, and in its encoding if that has the letters."""
        encoding = encoding_of(self.content)
        text = text.replace("\n", "\r\n") if "\r\n" in self.content.decode(encoding) else text
        try:
            return text.encode(encoding)
        except UnicodeEncodeError:
            return text.encode()


def find_series(folder: Path, typed: str, types: TypeMatrix | None) -> SeriesFile:
    """The series with this code, however it is typed; else an empty file for it."""
    files = [_read(path) for path in series_files(folder)]
    for code in (typed, _new_code(typed, types)):
        if found := next((file for file in files if code_key(file.code) == code_key(code)), None):
            return found
    if not re.fullmatch(r"\w[\w.\- ]{0,49}", code):
        raise wrong_option(say("series-code-form", code=typed))
    path = folder / "series" / (code.lower().replace(" ", "-") + ".yaml")
    if path.exists():
        raise InputError(Finding("file", say("series-file-taken", code=code), Place(shown(path))))
    return SeriesFile(path, code, {})


def kl_type(code: str, types: TypeMatrix | None) -> str | None:
    """The type of the matrix that a code such as KLAB names."""
    kinds = {code_key(types.code_scheme.prefix + kind.code): kind.code for kind in types.types} if types else {}
    return kinds.get(code_key(code))


def _new_code(typed: str, types: TypeMatrix | None) -> str:
    if types and (kind := kl_type(typed, types) or kl_type(types.code_scheme.prefix + typed, types)):
        return types.code_scheme.prefix + kind
    code = " ".join(typed.split())
    return latin(code) if latin(code).isascii() else code


def _read(path: Path) -> SeriesFile:
    """Raises SourceError for a file that is too broken to tell whose it is, or to edit."""
    try:
        content = read_bytes(path)
        data, _ = parse_yaml(decode(content, shown(path)), shown(path))
    except InputError as error:
        raise SourceError(*error.findings) from None
    if not isinstance(data, Located):
        raise SourceError(Finding("type", say("not-a-mapping"), Place(shown(path), 1)))
    file = SeriesFile(path, str(data.get("code") or path.stem), data, content)
    if not isinstance(file.products, list):
        raise SourceError(Finding("type", say("not-a-list"), data.place("products")))
    for key, mappings in (("dimensions", [file.dimensions]), ("products", file.products)):
        if not all(isinstance(each, dict) for each in mappings):
            raise SourceError(Finding("type", say("not-a-mapping"), data.place(key)))
    return file
