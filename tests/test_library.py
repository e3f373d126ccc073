import pytest

import pubgen
from tests.support import EXAMPLES, edit


def test_the_public_names():
    assert all(hasattr(pubgen, name) for name in pubgen.__all__)
    assert {name for name in pubgen.__all__ if name.islower()} == {
        *("__version__", "check", "describe", "load", "publish", "sheet", "size"),
    }


def test_check_and_load(source):
    assert pubgen.check(source) == []
    line = edit(source / "series/kldb.yaml", "Mt: 1447", "Mt: 1947")
    [finding] = pubgen.check(str(source))
    assert (finding.product, finding.place.line, finding.field) == ("KLDB050", line, "Mt")
    assert "ошибка" in pubgen.describe(finding, "ru")
    with pytest.raises(pubgen.SourceError, match="KLDB050"):
        pubgen.load(source)


def test_size_a_file(catalog):
    assert pubgen.size(EXAMPLES / "conveyor.yaml", catalog)["positions"][0]["selected"] == "KLDB050"
    with pytest.raises(pubgen.InputError, match="duty"):
        pubgen.sheet({"torque_nm": 5}, catalog)


@pytest.mark.parametrize(("old", "new"), [("shaft_mm: 50", "shaft_mm: 51"), ("shaft_mm: 50", "shaft: 50")])
def test_a_worked_example_that_selects_nothing_is_a_finding(source, old, new):
    edit(source / "catalog.yaml", old, new)
    assert [(each.rule, each.severity) for each in pubgen.check(source)] == [("example", "warning")]
