"""The quote form's content: quotes and positions as typed text, so that nothing typed is ever lost."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from pubgen.applications.keyed import read_keyed
from pubgen.findings.problems import Finding, Message, say
from pubgen.findings.wording import words
from pubgen.formats.cells import cell_text
from pubgen.formats.numbers import with_decimal_comma
from pubgen.model.application import InvalidPosition, given_keys
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, POSITION_KEYS
from pubgen.sizing.quotes import Outcome, Quote, size_application
from pubgen.sizing.result import Result

FORM_POSITIONS = 200
_FIELD = re.compile(r"q(\d{1,3})-(?:p(\d{1,3})-)?(\w+)")


@dataclass
class PositionForm:
    typed: dict[str, str] = field(default_factory=dict)
    """By key. Also `row`, its row in an uploaded file; `doubt`, a fault that no field shows; `unread`, what was not
    understood, one item a line; and `settled`, which clears both."""
    errors: dict[str, str] = field(default_factory=dict)
    result: Result | None = None

    @property
    def keys(self) -> dict[str, str]:
        return {key: text for key, text in self.typed.items() if key in POSITION_KEYS and text.strip()}

    @property
    def doubt(self) -> str:
        return "" if self.typed.get("settled") else self.typed.get("doubt", "")

    @property
    def unread(self) -> list[str]:
        return [] if self.typed.get("settled") else self.typed.get("unread", "").splitlines()

    @property
    def is_blank(self) -> bool:
        return not self.keys and not self.doubt


@dataclass
class QuoteForm:
    typed: dict[str, str] = field(default_factory=dict)
    """By key. Also `unread`: the uploaded file's columns that were not understood, one a line."""
    positions: list[PositionForm] = field(default_factory=list)
    errors: dict[str, str] = field(default_factory=dict)
    sized: Quote | None = None

    @property
    def is_blank(self) -> bool:
        return not any(self.typed.values()) and all(position.is_blank for position in self.positions)

    @property
    def has_errors(self) -> bool:
        return bool(self.errors) or any(position.errors or position.doubt for position in self.positions)

    def size(self, catalog: Catalog) -> None:
        """Fill in each field's error and each position's result."""
        filled = [position for position in self.positions if not position.is_blank] or self.positions[:1]
        heading = {key: self.typed.get(key) for key in HEADING_KEYS}
        # A person is there to ask, so `1,200` is never guessed from the other fields.
        positions = [{**heading, **each.keys, "unread": each.unread} for each in filled]
        application = read_keyed({"positions": positions}, catalog, guess=False)
        outcomes = []
        for position, (entry, result) in zip(filled, size_application(application, catalog), strict=True):
            if isinstance(result, InvalidPosition):
                for finding in result.findings:
                    (self if finding.field in HEADING_KEYS else position).errors[finding.field or ""] = _text(finding)
            elif position.doubt:
                doubt = Finding("column", say("as-said", text=position.doubt))
                result = InvalidPosition({"name": result.position.name}, (doubt,))
            else:
                position.result = result
            row = position.typed.get("row", "")
            outcomes.append(
                Outcome(replace(entry, line=int(row) if row.isdecimal() and len(row) < 9 else None), result)
            )
        unread = tuple(self.typed.get("unread", "").splitlines())
        self.sized = Quote(application.entries[0].heading, tuple(outcomes), unread)


def parse_form(fields: Mapping[str, str]) -> list[QuoteForm]:
    quotes: dict[int, QuoteForm] = {}
    positions: dict[tuple[int, int], PositionForm] = {}
    for name, text in fields.items():
        if match := _FIELD.fullmatch(name):
            quote = quotes.setdefault(int(match[1]), QuoteForm())
            owner = positions.setdefault((int(match[1]), int(match[2])), PositionForm()) if match[2] else quote
            owner.typed[match[3]] = text
    for (number, _), position in sorted(positions.items()):
        quotes[number].positions.append(position)
    return [quote for _, quote in sorted(quotes.items()) if quote.positions]


def filled_form(quote: Quote) -> QuoteForm:
    """An uploaded quote as if it had been typed."""
    form = QuoteForm(_as_typed(given_keys(quote.heading)) | {"unread": "\n".join(quote.unread_columns)})
    if quote.heading.date:
        form.typed["date"] = _typed(quote.heading.date)
    for entry, result in quote.outcomes:
        if isinstance(result, InvalidPosition):
            form.typed |= {key: text for key, text in _as_typed(result.values).items() if key in HEADING_KEYS}
            doubts = " ".join(_text(each) for each in result.findings if each.rule != "input")
            typed = _as_typed(result.values) | {"doubt": doubts}
            unread = result.values.get("unread", ())
        else:
            typed, unread = _as_typed(given_keys(result.position)), result.position.unread
        form.positions.append(PositionForm(typed | {"row": str(entry.line or ""), "unread": "\n".join(unread)}))
    return form


def _as_typed(values: Mapping[str, object]) -> dict[str, str]:
    return {key: _typed(value) for key, value in values.items() if key in KEYS and value != KEYS[key].default}


def _typed(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else ""
    if isinstance(value, list | tuple):
        return (", " if all(isinstance(each, str) for each in value) else " … ").join(map(_typed, value))
    return with_decimal_comma(value) if isinstance(value, float) else cell_text(value)


def _text(finding: Finding) -> str:
    """The finding beside its field: without the key in front, and with labels for the keys that it names."""
    problem = finding.message.values.get("problem")
    message = problem if isinstance(problem, Message) else finding.message
    if (key := message.values.get("key")) in KEYS:
        message = Message(message.id, {**message.values, "key": f"поле «{KEYS[str(key)].label}»"})
    return words(message, "ru").replace("\n", " ")
