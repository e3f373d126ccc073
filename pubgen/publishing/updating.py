"""Fills a build's output folders: reuses what is current, and hands the slow files to workers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import partial

from pubgen.digests import content_digest, digest
from pubgen.documents.editor.document import editor_job
from pubgen.documents.maker import DocumentMaker
from pubgen.documents.page_checks import PageChecker
from pubgen.findings.errors import BuildError
from pubgen.publishing.archive import Archive
from pubgen.publishing.output_folder import OutputFolder
from pubgen.publishing.outputs import documents, downloads
from pubgen.publishing.site import site_files
from pubgen.rendering.jobs import Job, PartedPdfJob, PdfJob
from pubgen.rendering.part_cache import PartCache
from pubgen.rendering.parts import split
from pubgen.rendering.progress import Progress
from pubgen.rendering.running import run_in_parts
from pubgen.rendering.toolchain import toolchain
from pubgen.rendering.workers import run_jobs
from pubgen.resources import EDITOR_DOCUMENT

Output = tuple[OutputFolder, str, bytes | Job | Archive]
Task = tuple[Callable[[bytes], None], Job]
"""A job, and what to do with its result."""


def all_outputs(folders: dict[str, OutputFolder], maker: DocumentMaker, checker: PageChecker) -> Iterator[Output]:
    if "print" in folders:
        yield from ((folders["print"], name, make()) for name, make in documents(maker, checker, True))
    slow = downloads(maker, checker)
    yield from ((folders["site"], name, make()) for name, make in slow.items())
    yield folders["editor"], EDITOR_DOCUMENT, editor_job(maker)
    pages = site_files(maker, checker, slow, maker.view.base_url)
    yield from ((folders["site"], name, content) for name, content in pages.items())


class Updater:
    def __init__(self, executor: Executor | None, force: bool, progress: Progress) -> None:
        self._executor, self._force, self._progress = executor, force, progress
        self._parted: list[tuple[Callable[[bytes], None], PartedPdfJob, PartCache]] = []
        self._archives: list[tuple[OutputFolder, str, Archive]] = []
        self._total = 0

    def fill(self, outputs: Iterable[Output], checker: PageChecker) -> None:
        try:
            # Without workers there is nothing to overlap, and the total should be known from the start.
            tasks = self._stale(outputs) if self._executor else list(self._stale(outputs))
            for done, (keep, content) in enumerate(run_jobs(tasks, self._executor), 1):
                keep(content)
                self._progress.advance(done, self._total)
            for keep, job, cache in self._parted:
                keep(run_in_parts(job, partial(self._parts, cache)))
                cache.drop_unused()
            for folder, name, archive in self._archives:
                self._pack(folder, name, archive)
        except BuildError as error:
            raise BuildError(*map(checker.traced, error.findings)) from None

    def _stale(self, outputs: Iterable[Output]) -> Iterator[Task]:
        for folder, name, output in outputs:
            if isinstance(output, Archive):
                self._archives.append((folder, name, output))
                continue
            key = content_digest(output) if isinstance(output, bytes) else _key(output)
            if not self._force and folder.reuse(name, key):
                continue
            keep = partial(folder.write, name, key)
            if isinstance(output, bytes):
                keep(output)
                continue
            tasks: list[Task] = [(keep, output)]
            if isinstance(output, PartedPdfJob) and not output.is_short:
                cache = PartCache(folder.work / "parts", is_trusted=not self._force)
                self._parted.append((keep, output, cache))
                tasks = _missing(split(output.whole, press=output.press), cache)
            self._total += len(tasks)
            yield from tasks

    def _pack(self, folder: OutputFolder, name: str, archive: Archive) -> None:
        key = digest(toolchain(), [(member, folder.new.files[member].content) for member in archive.members])
        if self._force or not folder.reuse(name, key):
            paths = folder.next_files()
            folder.write(name, key, archive.packed(lambda member: paths[member].read_bytes()))

    def _parts(self, cache: PartCache, parts: Sequence[PdfJob]) -> list[bytes]:
        for keep, content in run_jobs(_missing(parts, cache), self._executor):
            keep(content)
        return [cache.get(_key(part)) or b"" for part in parts]


def _key(job: Job) -> str:
    return digest(toolchain(), job)


def _missing(parts: Sequence[PdfJob], cache: PartCache) -> list[Task]:
    return [(partial(cache.put, key), part) for part in parts if cache.get(key := _key(part)) is None]
