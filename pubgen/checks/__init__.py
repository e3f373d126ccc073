"""The rules that a source must obey."""

from collections.abc import Mapping
from pathlib import Path

from pubgen.model.catalog import Catalog
from pubgen.model.findings import Finding, SourceError, has_errors
from pubgen.reading.source import read_source, whole


def check_source(folder: Path, unsaved: Mapping[Path, bytes] | None = None) -> tuple[Catalog | None, list[Finding]]:
    """Every finding, in the order of files and lines. The catalog is None if any of them is an error."""
    draft, findings = read_source(folder, unsaved)
    findings.sort(key=lambda finding: (finding.place.file, finding.place.line or 0))
    return (None if has_errors(findings) else whole(draft)), findings


def load_checked(folder: Path) -> tuple[Catalog, list[Finding]]:
    """The catalog and its warnings. Raises SourceError if it has errors."""
    catalog, findings = check_source(folder)
    if catalog is None:
        raise SourceError(*findings)
    return catalog, findings
