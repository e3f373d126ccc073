"""The keys of a series above its products. What neither the editor nor the type matrix says stays unsaid."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pubgen.editing.importing.columns import Column, headed
from pubgen.editing.importing.options import ImportOptions, wrong_option
from pubgen.editing.importing.recognising import COUNTED_SCREW, KEYS
from pubgen.editing.importing.table import Table
from pubgen.editing.importing.writing.series_file import SeriesFile, kl_type
from pubgen.findings.problems import say
from pubgen.formats.text import refuse
from pubgen.model.codes import is_code_pattern
from pubgen.model.kinds import kind_of
from pubgen.model.spelling import code_key, latin, nearest
from pubgen.model.tables import TypeMatrix

_USUAL_LENGTHS = {"contact_length": "H2", "overall_length": "H"}
_MEANINGS = {
    "contact_length": "длина контакта со ступицей",
    "overall_length": "длина с головками винтов",
    "body_length": "длина корпуса",
}


def given_facts(options: ImportOptions, file: SeriesFile, types: TypeMatrix | None, table: Path) -> dict[str, Any]:
    """What the options set, over the least that a new series needs."""
    facts: dict[str, Any] = {
        key: each.strip() if isinstance(each, str) else each for key, each in options.facts.items()
    }
    for key, value in facts.items():
        if value == "":
            raise wrong_option(say("option-empty", option=_option(key)))
    if "code_pattern" in facts and not is_code_pattern(facts["code_pattern"]):
        raise wrong_option(say("option-code-pattern", pattern=facts["code_pattern"]))
    if types and "type" in facts:
        facts["type"] = _one_of(
            facts["type"], {code: kind.code for kind in types.types for code in kind.codes}, "--type"
        )
    if types and "properties" in facts:
        known = {name: each.key for each in types.properties for name in (each.key, each.name)}
        facts["properties"] = [_one_of(name, known, "--property") for name in facts["properties"]]
    if not file.is_new:
        return facts
    kind = facts.get("type") or kl_type(file.code, types)
    least = {"code": file.code, "name": _name(kind, types), "origin": f"Таблица «{table.name}»"}
    return least | ({"type": kind} if kind else {}) | facts


def lengths(options: ImportOptions, file: SeriesFile, table: Table, columns: list[Column]) -> dict[str, str]:
    """The dimensions that are the contact, overall and body length, where the import sets them."""
    symbols = list(dict.fromkeys([*file.dimensions, *_symbols(columns)]))
    named = {key: name for key, name in _USUAL_LENGTHS.items() if not file.data.get(key)} | dict(options.lengths)
    chosen = {}
    for key, name in named.items():
        meant = [each for each in columns if key in options.lengths and each.index in headed(table, name)]
        found = [each for each in symbols if each == latin(name)] or _symbols(meant)
        found = found or [each for each in symbols if each.lower() == latin(name).lower()]
        if len(found) != 1:
            values = {"option": _option(key), "name": name, "known": tuple(symbols) or "—"}
            message = say("length-unknown", **values) if key in options.lengths else say("length-unnamed", **values)
            raise refuse("header", message, table.file, table.line)
        chosen[key] = found[0]
    return chosen


def dimensions(
    options: ImportOptions, file: SeriesFile, columns: list[Column], roles: dict[str, str]
) -> dict[str, str]:
    """The meaning of each dimension that is new or that the editor explains."""
    meanings = {symbol: _meaning(symbol, roles) for symbol in _symbols(columns) if symbol not in file.dimensions}
    for pair in options.meanings:
        symbol, _, text = (part.strip() for part in pair.partition("="))
        known = (*file.dimensions, *meanings)
        if latin(symbol) not in known or not text:
            raise wrong_option(say("option-dimension", value=pair, known=known))
        meanings[latin(symbol)] = text
    return meanings


def _symbols(columns: Iterable[Column]) -> list[str]:
    return [column.key for column in columns if column.key and column.key not in (*KEYS, COUNTED_SCREW)]


def _meaning(symbol: str, roles: dict[str, str]) -> str:
    return (
        ", ".join(text for key, text in _MEANINGS.items() if roles.get(key) == symbol) or "размер по таблице поставщика"
    )


def _name(type_code: str | None, types: TypeMatrix | None) -> str:
    noun = kind_of(type_code).noun
    if not type_code or not types:
        return noun
    keys = next(each.properties for each in types.types if each.code == type_code)
    foremost = [each.name.lower() for each in types.properties if each.key in keys][:1]
    return ", ".join([f"{noun} типа {type_code}", *foremost])


def _one_of(typed: str, known: dict[str, str], option: str) -> str:
    for name, key in known.items():
        if code_key(name) == code_key(typed):
            return key
    choices = tuple(dict.fromkeys(known.values()))
    raise wrong_option(say("option-choice", option=option, value=typed, known=choices, hint=nearest(typed, known)))


def _option(key: str) -> str:
    return "--" + key.replace("_", "-")
