"""Fills a build's output folders: reuses what is current, and hands the slow files to workers."""

from collections.abc import Iterator
from concurrent.futures import Executor
from typing import TYPE_CHECKING

from pubgen.checks import load_checked
from pubgen.model.findings import BuildError, Finding
from pubgen.publishing.jobs import Job
from pubgen.publishing.manifest import content_digest
from pubgen.publishing.output_folder import OutputFolder
from pubgen.publishing.outputs import documents, downloads
from pubgen.publishing.press import Press
from pubgen.publishing.progress import Progress
from pubgen.publishing.proofreading import Proofreader
from pubgen.publishing.site import site_files
from pubgen.publishing.templates import Templates
from pubgen.publishing.toolchain import digest, toolchain
from pubgen.publishing.workers import run_jobs

if TYPE_CHECKING:
    from pubgen.publishing.build import BuildOptions


def render_into(folders: dict[str, OutputFolder], options: "BuildOptions", executor: Executor | None, progress: Progress) -> list[Finding]:
    """Returns the source's warnings."""
    catalog, warnings = load_checked(options.source)
    press = Press(catalog, Templates(options.templates))
    proofreader = Proofreader(press, options.source)
    total = 0

    def outputs() -> Iterator[tuple[OutputFolder, str, bytes | Job]]:
        if "print" in folders:
            yield from ((folders["print"], name, make()) for name, make in documents(press, proofreader, True))
        slow = downloads(press, proofreader)
        yield from ((folders["site"], name, make()) for name, make in slow.items())
        pages = site_files(press, proofreader, slow, options.base_url or catalog.edition.base_url)
        yield from ((folders["site"], name, content) for name, content in pages.items())

    def stale_jobs() -> Iterator[tuple[tuple[OutputFolder, str, str], Job]]:
        nonlocal total
        for folder, name, output in outputs():
            key = content_digest(output) if isinstance(output, bytes) else digest(toolchain(), output)
            if options.force or not folder.reuse(name, key):
                if isinstance(output, bytes):
                    folder.write(name, key, output)
                else:
                    total += 1
                    yield (folder, name, key), output

    try:
        # Without workers there is nothing to overlap, and the total should be known from the start.
        jobs = stale_jobs() if executor else list(stale_jobs())
        for done, ((folder, name, key), content) in enumerate(run_jobs(jobs, executor), 1):
            folder.write(name, key, content)
            progress.advance(done, total)
    except BuildError as error:
        raise BuildError(*map(proofreader.traced, error.findings)) from None
    return warnings
