"""What a source lacks and takes from the package. Its own values win."""

from functools import lru_cache
from typing import Any

from pubgen.findings.problems import Place
from pubgen.formats.text import decode, read_bytes, shown
from pubgen.formats.yaml_text import parse_yaml
from pubgen.model.record import Located
from pubgen.resources import default_files


def add_packaged_constants(method: Located) -> None:
    """Adds each constant that is not written, at any depth. Raises InputError if the packaged file is unreadable."""
    if isinstance(packaged := _packaged("method"), Located):
        _add_missing(method, {key: value for key, value in packaged.items() if key not in ("version", "origin")})


def _add_missing(own: Located, defaults: dict[str, Any]) -> None:
    for key, value in defaults.items():
        if key not in own:
            own[key] = _copied(value, own.start)
        elif isinstance(own[key], Located) and isinstance(value, Located):
            _add_missing(own[key], value)


def _copied(value: Any, place: Place) -> Any:
    """A copy that stands at a place in the user's file, since that is the file they can mend."""
    if isinstance(value, list):
        return [_copied(each, place) for each in value]
    if not isinstance(value, Located):
        return value
    copy = Located(place)
    _add_missing(copy, value)
    return copy


def _packaged(stem: str) -> Any:
    path = default_files()[stem]
    return _parsed(read_bytes(path), shown(path))


@lru_cache(maxsize=4)
def _parsed(content: bytes, file: str) -> Any:
    return parse_yaml(decode(content, file), file)[0]
