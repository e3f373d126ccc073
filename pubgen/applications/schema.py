"""The JSON Schema of an application, for editors and for the API's description."""

from collections.abc import Iterable
from typing import Any

from pubgen.model.application import APPLICATION_VERSION
from pubgen.model.key_declaration import Key
from pubgen.model.keys import KEYS


def application_schema() -> dict[str, Any]:
    """It has no references, so it can stand inside another document. The reader has the last word on typed text."""
    positions = {
        "description": "Several positions. The top-level keys are their defaults.",
        "type": "array",
        "minItems": 1,
        "items": {"type": "object", "properties": _properties(KEYS.values()), "additionalProperties": False},
    }
    version = {"description": "Version of the format.", "enum": [APPLICATION_VERSION, str(APPLICATION_VERSION)]}
    return {
        "title": "Application",
        "description": "One position at the top level, or a list under `positions`.",
        "type": "object",
        "properties": {"version": version, **_properties(KEYS.values()), "positions": positions},
        "additionalProperties": False,
    }


def _properties(keys: Iterable[Key]) -> dict[str, Any]:
    return {key.name: {"title": key.caption, "description": key.help, **_values(key)} for key in keys}


def _values(key: Key) -> dict[str, Any]:
    match key.kind:
        case "temperature":
            return {"type": ["number", "string", "array"], "items": {"type": ["number", "string"]}, "maxItems": 2}
        case "text" | "fit":
            # To other YAML readers `quote: 147` is a number; pubgen keeps it as typed.
            return {"type": ["string", "number"]}
        case "date":
            return {"type": "string", "examples": ["2026-12-21", "21.12.2026"]}
        case "flag":
            return {"type": ["boolean", "string"]}
        case "list":
            return {"type": ["array", "string"], "items": {"type": "string"}}
        case "choice":
            words = [word for choice, russian in key.choices.items() for word in (choice, *russian)]
            return {"enum": words}
        case _:
            least = "minimum" if key.zero else "exclusiveMinimum"
            # Text such as «1,2 кН·м» is a number too.
            return {"type": ["integer" if key.kind == "count" else "number", "string"], "pattern": "[0-9]", least: 0}
