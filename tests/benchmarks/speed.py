"""`make bench`: times builds, sizing and the server against their targets, and prints a Markdown table.

Name parts to run only those: `python -m tests.benchmarks.speed builds sizing`.
"""

import itertools
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pubgen.documents.maker import DocumentMaker
from pubgen.documents.templates import Templates
from pubgen.rendering.workers import core_count
from pubgen.validation import load_checked
from tests.benchmarks import rivals, workloads
from tests.serving import local_cluster, served
from tests.support import PUBGEN, ROOT, SOURCE, edit

RUNS = 3
EXAMPLE = ROOT / "examples/conveyor.yaml"
SAME_EXAMPLE = EXAMPLE.read_bytes()


class Bench:
    def __init__(self, folder):
        self.folder = folder
        self.maker = DocumentMaker(load_checked(SOURCE)[0], Templates())
        self.catalog = self.maker.view.catalog
        self.source = shutil.copytree(SOURCE, folder / "source")
        self.documents = rivals.write_documents(self.maker, folder / "baseline")
        self.torques = itertools.cycle([("Mt: 1447", "Mt: 1448"), ("Mt: 1448", "Mt: 1447")])
        self.fresh = (folder / f"out{number}" for number in itertools.count())
        self.peak_mb = 0

    def run(self, *command):
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        with process.stderr:
            errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        # 1 is also "a position has no fit".
        assert process.returncode in ((0, 1) if "size" in command else (0,)) and b"error[" not in errors, (
            errors.decode()
        )
        self.peak_mb = max(self.peak_mb, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))

    def clean(self, *options, source=None):
        self.out = next(self.fresh)
        self.run(*PUBGEN, "build", "--source", source or self.source, "--out", self.out, *options)

    def again(self):
        self.run(*PUBGEN, "build", "--source", self.source, "--out", self.out)

    def change_a_number(self):
        edit(self.source / "series/kldb.yaml", *next(self.torques))

    def size(self, file, *options):
        self.run(*PUBGEN, "size", file, "--source", self.source, "--out", next(self.fresh), *options)

    def builds(self):
        with served("--watch", "--source", self.source) as server:

            def preview():
                before = server.get("preview.json").json()["version"]
                self.change_a_number()
                while server.get("preview.json").json()["version"] == before:
                    time.sleep(0.02)
                server.get("products/KLDB050.html")

            baseline, clean, same, refresh, changed = medians(
                lambda: self.run(sys.executable, "-m", "tests.benchmarks.baseline", self.documents),
                self.clean,
                self.again,
                preview,
                self.again,
            )
        yield row("Clean build against the baseline", clean, baseline, f"{baseline / clean:.2f}× faster", "≥ 2.2×")
        for name, seconds, target in (
            ("Build with nothing changed", same, 8),
            ("Build after one number changes", changed, 40),
            ("From saving a file to the new page", refresh, 10),
        ):
            yield row(f"{name}, against a clean build", seconds, clean, f"{seconds / clean:.1%}", f"≤ {target}%")

    def sheets(self):
        with served("--source", self.source) as server:
            for _ in range(4):
                server.post("api/sheet", SAME_EXAMPLE)
            warm, cold = medians(lambda: server.post("api/sheet", SAME_EXAMPLE), lambda: self.size(EXAMPLE), runs=7)
        yield row("A sheet from the server, against `pubgen size`", warm, cold, f"{warm / cold:.1%}", "≤ 25%")

    def sizing(self):
        for kind, write in (("yaml", workloads.request_yaml), ("csv", workloads.request_csv)):
            files = [write(self.folder / f"{count}.{kind}", self.catalog, count) for count in (10_000, 1)]
            many, one = medians(
                *(lambda file=file: self.size(file, "--no-pdf", "--format", "json") for file in files), runs=5
            )
            yield row(f"10,000 positions against one, {kind.upper()}", many, one, f"{many / one:.1f}×", "≤ 6×")

    def scale(self):
        large = workloads.scaled_source(self.folder / "large", 10)
        quotes = [workloads.request_csv(self.folder / f"q{n}.csv", self.catalog, n, quotes=n) for n in (200, 20)]
        for name, work in (
            ("830 products against 83", (lambda: self.clean(source=large), self.clean)),
            ("200 quotes with PDFs against 20", [lambda file=file: self.size(file) for file in quotes]),
        ):
            self.peak_mb = 0
            more, fewer = medians(*work, runs=1)
            yield row(name, more, fewer, f"{more / fewer:.1f}×; largest process {self.peak_mb:.0f} MB", "≤ 11×; < 1 GB")

    def cluster(self):
        with local_cluster(core_count()) as address:

            def recheck():
                edit(self.source / "fits.yaml", "bands:", "# A comment.\nbands:")
                self.again()

            remote, local, own = medians(lambda: self.clean("--scheduler", address), self.clean, recheck)
        yield row(
            "Checks, pages and keys with no job to run, against a clean build", own, local, f"{own / local:.0%}", ""
        )
        yield row("Clean build on a loopback Dask cluster, against local", remote, local, f"{remote / local:.2f}×", "")

    def typst(self):
        for name, pair in rivals.typst_pairs(self.maker, self.documents / "fonts").items():
            medians(*pair, runs=1)
            ours, theirs = medians(*pair)
            yield row(f"WeasyPrint against Typst, {name}", ours, theirs, f"Typst is {ours / theirs:.0f}× faster", "")


def medians(*works, runs=RUNS):
    """The works take turns, so that a busy moment of the machine falls on all alike."""
    times = [[] for _ in works]
    for _ in range(runs):
        for work, taken in zip(works, times, strict=True):
            started = time.perf_counter()
            work()
            taken.append(time.perf_counter() - started)
    return [statistics.median(taken) for taken in times]


def row(name, seconds, against, result, target):
    return f"| {name} | {seconds:.2f} | {against:.2f} | {result} | {target} |"


if __name__ == "__main__":
    print(f"{core_count()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()}\n")
    print("| Work | Seconds | Against | Result | Target |\n|---|--:|--:|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch))
        for part in sys.argv[1:] or ("builds", "sheets", "sizing", "scale", "cluster", "typst"):
            for line in getattr(bench, part)():
                print(line, flush=True)
