"""An application from a file of any accepted kind."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import PurePath

from pubgen.applications.keyed import read_keyed
from pubgen.applications.request_rows import read_request
from pubgen.findings.errors import InputError
from pubgen.findings.problems import Place
from pubgen.formats.delimited import read_grids
from pubgen.formats.issued_sheet import IssuedSheet, read_issued_sheet
from pubgen.formats.text import check_size, decode
from pubgen.formats.yaml_text import parse_yaml
from pubgen.model.application import Application
from pubgen.model.catalog import Catalog

TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")


def read_application(
    data: bytes, file: str, catalog: Catalog, ignored_columns: Collection[str] = ()
) -> tuple[Application, IssuedSheet | None]:
    """YAML, JSON, a spreadsheet or an issued PDF; for the last, also what it was issued with."""
    check_size(data, file)
    suffix = PurePath(file).suffix.lower()
    if suffix == ".pdf" or data.startswith(b"%PDF"):
        issued = read_issued_sheet(data, file)
        application = read_keyed_text(issued.application, file, catalog)
        return replace(application, unread_columns=issued.unread_columns), issued
    if suffix in TABLE_SUFFIXES or data.startswith(b"PK\x03\x04"):
        return read_request(read_grids(data, file), file, catalog, ignored_columns), None
    return read_keyed_text(data, file, catalog), None


def read_keyed_text(data: bytes, file: str, catalog: Catalog) -> Application:
    document, findings = parse_yaml(decode(data, file), file)
    if findings:
        raise InputError(*findings)
    return read_keyed(document, catalog, Place(file, 1))
