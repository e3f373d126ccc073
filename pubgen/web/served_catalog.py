"""What the server serves: the last good catalog and its site, held in memory."""

import contextlib
import secrets
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from pubgen.digests import digest
from pubgen.documents.maker import DocumentMaker
from pubgen.documents.page_checks import PageChecker
from pubgen.documents.templates import Templates
from pubgen.findings.errors import BuildError, PubgenError, SourceError
from pubgen.findings.problems import Finding, Place, has_errors, say
from pubgen.model.application import Application, Entry
from pubgen.model.keys import Heading, Position
from pubgen.publishing.archive import Archive
from pubgen.publishing.outputs import MakeOutput, downloads
from pubgen.publishing.site import site_files
from pubgen.quoting.sheet import Sheet, only_sheet
from pubgen.rendering.jobs import Job
from pubgen.resources import template_folders
from pubgen.validation import load_checked
from pubgen.web.lanes import Lane, lane_of_file
from pubgen.web.queues import Ticket
from pubgen.web.renderer import Renderer
from pubgen.web.sharing import SharedWork


@dataclass(frozen=True)
class Snapshot:
    maker: DocumentMaker
    checker: PageChecker
    files: dict[str, bytes | Job]
    downloads: dict[str, MakeOutput]
    """Made when they are first asked for, so that a refresh never waits for a PDF."""
    version: str
    made: dict[str, bytes] = field(default_factory=dict)


class ServedCatalog:
    def __init__(self, source: Path, templates: Path | None, jobs: int | None = None, watch: bool = False) -> None:
        self.source, self.templates, self.watch = source, templates, watch
        self.snapshot: Snapshot | None = None
        self.findings: list[Finding] = []
        self.reload()
        if self.is_broken and not (watch and source.is_dir()):
            raise SourceError(*self.findings)
        self.renderer = Renderer(jobs)
        self._outputs: dict[str, tuple[str, bytes]] = {}
        self._shared = SharedWork()
        self._warm_up()

    @property
    def is_broken(self) -> bool:
        return has_errors(self.findings)

    @property
    def maker(self) -> DocumentMaker:
        """For sizing, which must not go on with old data while the new has errors."""
        if self.snapshot is None or self.is_broken:
            raise SourceError(Finding("source", say("source-broken")))
        return self.snapshot.maker

    def reload(self) -> None:
        """On a mistake, the last good site stays and `findings` says what is wrong."""
        try:
            catalog, findings = load_checked(self.source)
            maker = DocumentMaker(catalog, Templates(self.templates))
            findings = [*findings, *maker.templates.warnings]
            checker = PageChecker(maker, self.source)
            slow = downloads(maker, checker)
            files = site_files(maker, checker, slow, catalog.edition.base_url, served=True)
            self.snapshot = Snapshot(maker, checker, files, slow, secrets.token_hex(4))
        except PubgenError as error:
            findings = list(error.findings)
        except OSError as error:  # an editor may be replacing a file just now
            findings = [Finding("system", say("system-error", reason=error.strerror), Place(str(error.filename)))]
        self.findings = findings

    def follow(self) -> Iterator[float]:
        """Never ends. With `watch`, reloads on each change and yields the seconds that it took."""
        if not self.watch:
            while True:
                time.sleep(3600)
        from watchfiles import watch

        for _ in watch(self.source, *template_folders(self.templates), step=25):
            started = time.monotonic()
            self.reload()
            yield time.monotonic() - started

    def download(self, snapshot: Snapshot, name: str) -> bytes:
        """A file of the site. One that takes work is made once, however many ask for it meanwhile."""

        def made() -> bytes:
            if name not in snapshot.made:
                snapshot.made[name] = self._make(snapshot, name)
            return snapshot.made[name]

        return self._shared.result((snapshot.version, name), made)

    def _make(self, snapshot: Snapshot, name: str) -> bytes:
        """A rendered file outlives a reload that changes nothing of what shapes it."""
        output = snapshot.files[name] if name in snapshot.files else snapshot.downloads[name]()
        if isinstance(output, bytes):
            return output
        if isinstance(output, Archive):
            return output.packed(lambda member: self.download(snapshot, member))
        key = digest(output)
        kept_key, content = self._outputs.get(name, ("", b""))
        if kept_key != key:
            lane = lane_of_file(name) if name in snapshot.downloads else Lane.SMALL  # every page waits for its fonts
            try:
                content = self.renderer.run(output, lane)
            except BuildError as error:
                raise BuildError(*map(snapshot.checker.traced, error.findings)) from None
            self._outputs[name] = key, content
        return content

    def pdf(self, sheet: Sheet, ticket: Ticket) -> bytes:
        job = sheet.pdf_job()
        with ticket.waiting():
            return self.renderer.run(job, ticket.lane)

    def _warm_up(self) -> None:
        with contextlib.suppress(PubgenError):  # a faulty template is reported when a sheet is asked for
            self.renderer.warm_up(only_sheet(_ANY_APPLICATION, self.maker).pdf_job())

    def close(self) -> None:
        self.renderer.close()


_ANY_APPLICATION = Application((Entry(Heading(), Position(torque_nm=1, duty="constant")),))
