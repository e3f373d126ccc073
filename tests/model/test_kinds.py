from dataclasses import replace

import pytest

from pubgen.documents.views import CatalogView
from pubgen.model import kinds
from pubgen.model.series import COLUMNS
from pubgen.validation import check_source


@pytest.fixture
def declare(monkeypatch):
    """Makes KLDB a kind of its own."""

    def declare(**differences):
        kind = replace(kinds.LOCKING_ASSEMBLY, types=("DB",), **differences)
        monkeypatch.setattr(kinds, "KINDS", [*kinds.KINDS, kind])

    return declare


def found(source):
    return {(each.rule, each.field) for each in check_source(source)[1] if each.severity == "error"}


@pytest.mark.parametrize("kind", kinds.KINDS, ids=lambda kind: kind.noun)
def test_a_kind_names_only_what_is_declared(kind):
    assert {*kind.required, *(kind.optional or ())} <= COLUMNS.keys()


def test_a_series_is_a_locking_assembly_by_default(catalog):
    assert {series.kind for series in catalog.series} == {kinds.LOCKING_ASSEMBLY}


def test_words_and_steps_come_from_the_kind(catalog, declare):
    declare(noun="Муфта", own_steps=kinds.Steps(("Наденьте.",), ("Снимите.",)))
    views = CatalogView(catalog).series_by_code
    assert "Муфта серии KLDB" in views["KLDB"].drawing
    assert views["KLDB"].steps == (("Наденьте.",), ("Снимите.",))
    assert "Зажимная втулка серии KLEE" in views["KLEE"].drawing
    assert views["KLEE"].steps.mounting == catalog.texts.mounting


@pytest.mark.parametrize(
    ("differences", "finding"),
    [
        ({"required": ("d", "D", "mass")}, ("missing-key", "mass")),
        ({"optional": ("screw", "screws", "release_screw", "release_screws")}, ("unknown-key", "Tv")),
        ({"profiles": ("plain",)}, ("type", "profile")),
    ],
)
def test_a_series_must_fit_its_kind(source, declare, differences, finding):
    declare(**differences)
    assert finding in found(source)
