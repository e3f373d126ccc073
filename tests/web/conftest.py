import pytest

from tests.serving import served
from tests.support import SOURCE


@pytest.fixture(scope="session")
def server():
    with served("--source", SOURCE, "--allow-host", "quotes.example.com", "--jobs", 2) as running:
        yield running
