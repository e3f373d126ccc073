"""The browser for tests and pictures. Run as a module, it tells whether there is one."""

import shutil
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright


def _executable(playwright):
    installed = (shutil.which(name) for name in ("chromium", "google-chrome"))
    own = playwright.chromium.executable_path
    return next(filter(None, installed), own if Path(own).exists() else None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        executable = _executable(playwright)
        assert executable, "Chromium is missing; `make test` installs it"
        # No name resolves, so a page that needs the network fails its test.
        arguments = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--lang=ru"]
        browser = playwright.chromium.launch(executable_path=executable, args=arguments)
        try:
            yield browser
        finally:
            browser.close()


if __name__ == "__main__":
    with sync_playwright() as running:
        found = _executable(running)
    raise SystemExit(found is None)
