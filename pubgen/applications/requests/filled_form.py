"""The position of a filled PDF questionnaire. Its fields are read as the cells of a request are."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from pubgen.applications.headings import OUTPUT_FLAGS
from pubgen.applications.requests.columns import Column
from pubgen.applications.requests.rows import RowReader
from pubgen.applications.requests.scopes import Scope
from pubgen.applications.requests.sheet_cells import SheetCells, unread_item
from pubgen.applications.requests.tables import Record, RequestTable
from pubgen.applications.requests.wording import line_bears
from pubgen.findings.problems import Finding, Place
from pubgen.formats.cells import Address, Cell, Grid
from pubgen.formats.questionnaire.reader import FilledForm
from pubgen.model.application import Application, Entry, InvalidPosition
from pubgen.model.catalog import Catalog
from pubgen.model.keys import HEADING_KEYS, KEYS, Heading
from pubgen.model.questionnaire import NO_CHOICE, QUESTIONS, Question


class _Fields(SheetCells):
    """A field's printed number stands for its line."""

    def name(self, address: Address) -> str:
        return f"поле {address[0]}"


def read_filled_form(form: FilledForm, file: str, catalog: Catalog, ignored: Collection[str]) -> Application:
    fields = _Fields(Grid(file, []), False, {" ".join(name.split()).casefold() for name in ignored})
    questions = QUESTIONS.values()
    record = Record(1, [_cell(each, form) for each in questions], [(each.number, 0) for each in questions])
    warnings: list[Finding] = []
    reader = RowReader(RequestTable(1, list(map(_column, questions)), records=[record]), fields, catalog, warnings, {})
    # A few typed figures cannot show that the point in 1.200 is a decimal one.
    reader.mark = "," if reader.mark == "," else "?"
    row = reader.read(record)
    row.unread += _unread(form, fields)
    position, cells = reader.position(row, Scope(), 1)
    if isinstance(position, InvalidPosition):
        position = replace(position, findings=tuple(map(_at_its_field, position.findings)))
    # The printed unit is given only now, so that a bare 2,5 beside «1,2 кН·м» has been held in doubt.
    cells = tuple(cell._replace(unit=cell.unit or KEYS[cell.key].unit) for cell in cells)
    heading = Heading(**{key: row.values[key] for key in HEADING_KEYS if key in row.values})
    return Application((Entry(heading, position, 1, cells),), tuple(warnings))


def _column(question: Question) -> Column:
    if question.is_contact:
        return Column(question.key.label, None, "", content="commerce")
    # The page asks for the torque and the speed at the clamped shaft.
    return Column(question.key.label, question.name, "", side="output" if question.name in OUTPUT_FLAGS else "")


def _cell(question: Question, form: FilledForm) -> Cell:
    text = form.answers.get(question.name)
    return None if text is None or (question.options and text == NO_CHOICE) else question.options.get(text, text)


def _unread(form: FilledForm, fields: _Fields) -> Iterator[str]:
    for question in QUESTIONS.values():
        if question.name in form.doubtful:
            text = "отметка на листе расходится с сохранённой"
            yield from fields.unread((question.number, 0), text, question.key.label)
    for text, where, is_judged in form.additions:
        is_cleared = fields.is_ignored(where) or fields.is_ignored(" ".join(text.split()))
        if not is_cleared and (not is_judged or any(map(line_bears, text.splitlines()))):
            yield unread_item(text, where)


def _at_its_field(finding: Finding) -> Finding:
    question = QUESTIONS.get(finding.field or "")
    return replace(finding, place=Place(finding.place.file, question.number)) if question and finding.place else finding
