"""An application from a file of any accepted kind."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from pubgen.applications.keyed import read_keyed
from pubgen.findings.problems import Place, say
from pubgen.formats.file_format import KeyedFormat, TableFormat
from pubgen.formats.issued_sheet import IssuedSheet
from pubgen.formats.questionnaire.reader import FormFormat
from pubgen.formats.registry import application_format
from pubgen.formats.text import check_size, refuse
from pubgen.formats.yaml_text import YAML
from pubgen.model.application import Application
from pubgen.model.catalog import Catalog


def read_application(
    data: bytes,
    file: str,
    catalog: Catalog,
    ignored_columns: Collection[str] = (),
    assigned_columns: Mapping[str, str] | None = None,
) -> tuple[Application, IssuedSheet | None]:
    """YAML, JSON, a spreadsheet, a filled questionnaire or an issued PDF; for the last, also what it was issued with.

    `assigned_columns` gives a key for each heading that a person has explained.
    """
    check_size(data, file)
    found = application_format(data, file)
    if isinstance(found, TableFormat):
        from pubgen.applications.requests.reader import read_request  # slow to import, and YAML needs none of it

        return read_request(found.read(data, file), file, catalog, ignored_columns, assigned_columns or {}), None
    if isinstance(found, FormFormat):
        from pubgen.applications.requests.filled_form import read_filled_form

        return read_filled_form(found.read(data, file), file, catalog, ignored_columns), None
    if isinstance(found, KeyedFormat):
        return read_keyed(found.read(data, file), catalog, Place(file, 1)), None
    issued = found.read(data, file)
    application = read_keyed_text(issued.application, file, catalog)
    if len(application.entries) != len(issued.positions):
        raise refuse("file", say("not-a-sheet"), file)
    return replace(application, unread_columns=issued.unread_columns), issued


def read_keyed_text(data: bytes, file: str, catalog: Catalog) -> Application:
    return read_keyed(YAML.read(data, file), catalog, Place(file, 1))
