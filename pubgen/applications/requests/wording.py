"""Whether a text that sizing does not use could bear on the joint."""

import re
from functools import lru_cache
from typing import Literal

from pubgen.applications.requests import vocabulary as words
from pubgen.formats.units import find_unit, split_heading

Content = Literal["commerce", "name", "note", "input"]
"""What a heading says that its cells hold."""

_LONGEST = 4000
_CLAUSE_END = re.compile(r"[;!?]|\.(?= \w{4})(?<=\w{5}\.)|, (?=(?:но|а|однако) )")
_AFTER_IN = re.compile(r"\b(?:в|in) (?=([^,;]{2,20})(?:[,;]|$))")
_ROW_NUMBER = re.compile(r"(?:№№?|#|n|no|nr|номер|pos|item)?\.? ?(?:п[/.\\ ]?п|поз|позиции|строки|по порядку)?\.?")


def plain(text: str) -> str:
    return " ".join(text.lower().replace("ё", "е").split())


@lru_cache(maxsize=4096)
def name_bears(text: str) -> bool:
    """«Конвейер КЛ-650, барабан 2» does not. «Барабан, вал 80 мм» and «Шкив реверсивный» do."""
    rest = _without_names(text)
    return len(text) > _LONGEST or bool(words.MEASURED.search(rest) or words.STATED_CONDITIONS.search(rest))


@lru_cache(maxsize=4096)
def note_bears(text: str) -> bool:
    """Any figure does that is not known to be harmless, any condition, and anything said of an input."""
    rest = _without_names(text)
    if name_bears(text) or words.CONDITIONS.search(rest) or is_technical_unit(rest):
        return True
    if any(is_technical_unit(each) for each in _AFTER_IN.findall(rest)):
        return True
    if re.search(r"\d", words.HARMLESS_FIGURES.sub(" ", rest)):
        return True
    return any(
        words.SUBJECTS.search(clause) and (words.QUALIFIERS.search(clause) or not words.SAYS_NOTHING.search(clause))
        for clause in map(str.strip, _CLAUSE_END.split(rest))
    )


def line_bears(text: str) -> bool:
    """As a note, but a line may be a mere heading, or a label such as «Телефон» with its figure."""
    if is_group(text) or words.ORDINARY.fullmatch(plain(text)):
        return False
    label, _, rest = text.partition(":")
    if len(label) < 40 and content_of(label) == "commerce" and not re.search(r"[^\W\d_]{3}", rest):
        return name_bears(text) or note_bears(label)
    return note_bears(text)


def is_group(text: str) -> bool:
    found = re.findall(r"\w+", re.sub(r"^\d\d?[.)] ?", "", plain(text)))
    return bool(found) and all(words.GROUP_WORDS.match(word) and not word.isdigit() for word in found)


def is_nothing(text: str) -> bool:
    return bool(words.NOTHING.fullmatch(plain(text)))


@lru_cache(maxsize=4096)
def is_ditto(text: str) -> bool:
    return len(text) < 20 and bool(words.DITTO.fullmatch(plain(text)))


def is_row_number(heading: str) -> bool:
    return bool(heading and _ROW_NUMBER.fullmatch(plain(heading)))


def is_technical_unit(text: str) -> bool:
    unit = find_unit(text) if len(text) < 30 else None
    return unit is not None and unit.measure != "count"


@lru_cache(maxsize=1024)
def content_of(heading: str) -> Content | None:
    """None for a heading that tells nothing. A word of the joint outweighs all others, as in «Момент по чертежу»."""
    text = plain(heading)
    unit = find_unit(split_heading(heading)[1])
    is_measured = unit is not None and unit.measure not in ("count", "mass", "percent")
    rest = re.sub(r"размер (?=скидк|аванс|парти)|(?<=код )материала|(?<=срок )исполнения", "", text)
    if is_measured or any(each.search(rest) for each in (words.SUBJECTS, words.STATED_CONDITIONS, words.CONDITIONS)):
        return "input"
    if is_row_number(text) or words.HARMLESS_HEADINGS.search(text):
        return "commerce"
    if words.PLACE_HEADINGS.search(text):
        return "name"
    return "note" if words.NOTE_HEADINGS.search(text) else "input" if re.match(r"услови\w+$|срок служб", text) else None


def cell_bears(content: Content | None, text: str) -> bool:
    """Of a cell in a column that has no key."""
    if is_nothing(text):
        return False
    match content:
        case "commerce":
            return bool(words.MEASURED.search(re.sub(r"\d ?(?:кг|kg)\b", "", _without_names(text)))) or (
                " " in text and name_bears(text)
            )
        case "name":
            return name_bears(text) or plain(text) == "улица"
        case "note":
            return note_bears(text)
        case "input":
            return True
        case None:
            # Under a heading that tells nothing, a yes may affirm anything.
            return note_bears(text) or plain(text) in ("да", "есть", "yes", "true", "+", "x", "х", "v", "✓")


def _without_names(text: str) -> str:
    return words.NAMES_AND_ADDRESSES.sub(" ", plain(text[:_LONGEST])).strip()
