import shutil

import pytest
from hypothesis import settings

from pubgen.checks import load_checked
from tests.support import SOURCE

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalog():
    return load_checked(SOURCE)[0]


@pytest.fixture
def source(tmp_path):
    """A copy of the shipped source that a test may change."""
    return shutil.copytree(SOURCE, tmp_path / "source")
