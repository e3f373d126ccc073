import shutil

import pytest
from hypothesis import settings

from pubgen.validation import load_checked
from tests.chromium import chromium
from tests.support import SOURCE, run_process, shrink

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalog():
    return load_checked(SOURCE)[0]


@pytest.fixture
def source(tmp_path):
    """A copy of the shipped source that a test may change."""
    return shutil.copytree(SOURCE, tmp_path / "source")


@pytest.fixture
def small_source(source):
    return shrink(source)


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """The shipped catalog, built once for all test processes."""
    base = tmp_path_factory.getbasetemp()
    out = (base if worker_id == "master" else base.parent) / "shipped"
    built = run_process("build", "--source", SOURCE, "--out", out)
    assert built.returncode == 0, built.stderr
    return out / "site"


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser):
    """A browser tab. A console error or a script's exception fails the test."""
    context = browser.new_context(locale="ru-RU")
    tab = context.new_page()
    tab.errors = []
    tab.on("console", lambda message: message.type == "error" and tab.errors.append(message.text))
    tab.on("pageerror", lambda error: tab.errors.append(str(error)))
    yield tab
    context.close()
    assert tab.errors == []
