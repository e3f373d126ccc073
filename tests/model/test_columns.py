import pytest

from pubgen.editing.importing.recognising import Heading, recognise
from pubgen.model.series import COLUMNS


@pytest.mark.parametrize(("key", "column"), COLUMNS.items())
def test_the_importer_recognises_every_declared_heading(key, column):
    content = "number" if column.measure else column.content
    for name in (column.heading, *column.aliases):
        assert recognise(Heading(name, (name,), column.unit), content) == key


def test_no_two_columns_share_a_symbol():
    symbols = [symbol for column in COLUMNS.values() for symbol in column.symbols.split()]
    assert len(symbols) == len(set(symbols))


def test_a_group_changes_what_a_declared_heading_means():
    heading = Heading("", ("Отжимные винты", "Момент затяжки Tv"), "Н·м")
    assert recognise(heading, "number") is None
