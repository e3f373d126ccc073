"""Changes in folders, noticed by a thread of their own so that other work can give way to them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class Changes:
    def __init__(self) -> None:
        self.have_come = threading.Event()
        self.failure: Exception | None = None

    def come_within(self, seconds: float) -> bool:
        return self.have_come.wait(seconds)

    def take(self) -> None:
        """Waits for a change, unless one has come since the last call."""
        while not self.come_within(1):  # Windows does not let Ctrl-C end an endless wait
            pass
        self.have_come.clear()
        if self.failure:
            raise self.failure


@contextmanager
def watched(*folders: Path) -> Iterator[Changes]:
    from watchfiles import watch

    changes, stop = Changes(), threading.Event()

    def notice() -> None:
        try:
            for _ in watch(*folders, step=25, stop_event=stop):
                changes.have_come.set()
        except Exception as error:  # such as a folder that is gone; the waiting thread reports it
            changes.failure = error
            changes.have_come.set()

    thread = threading.Thread(target=notice, daemon=True)
    thread.start()
    try:
        yield changes
    finally:
        stop.set()
        thread.join()
