"""Warm worker processes that render for the server."""

import contextlib
import threading
from concurrent.futures import BrokenExecutor

from pubgen.findings.errors import BuildError
from pubgen.findings.problems import Finding, say
from pubgen.rendering.jobs import Job
from pubgen.rendering.running import run_job
from pubgen.rendering.workers import LocalWorkers, core_count


class Renderer:
    def __init__(self, count: int | None) -> None:
        self._count = count or min(core_count(), 4)
        self._lock = threading.Lock()
        self._workers = LocalWorkers(self._count, fork=False)

    def warm_up(self, job: Job) -> None:
        """Have each worker load its libraries, fonts and styles before the first request needs them."""
        with contextlib.suppress(BrokenExecutor):
            for _ in range(self._count):
                self._workers.submit(run_job, job)

    def run(self, job: Job) -> bytes:
        """A dead worker costs one more try, with new workers."""
        for _ in range(2):
            workers = self._workers
            try:
                return workers.submit(run_job, job).result()
            except RuntimeError:  # the pool is broken, or another thread has just closed it for that reason
                with self._lock:
                    if self._workers is workers:
                        self._workers = LocalWorkers(self._count, fork=False)
                        workers.close()
        raise BuildError(Finding("worker", say("worker-died")))

    def close(self) -> None:
        self._workers.close()
