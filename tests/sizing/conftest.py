import pytest

import pubgen
from pubgen.applications.keyed import read_keyed
from pubgen.sizing.selection import size_position


@pytest.fixture
def size(catalog):
    """The JSON answer, which also has each candidate under its code."""

    def sized(keys, catalog=catalog):
        [position] = pubgen.size(keys, catalog)["positions"]
        return position | {each["code"]: each for each in position["candidates"]}

    return sized


@pytest.fixture
def result(catalog):
    return lambda keys: size_position(read_keyed(keys, catalog).entries[0].position, catalog)
