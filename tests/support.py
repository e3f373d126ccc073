"""Helpers that several test modules share."""

import os
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from pubgen.cli import main

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "source"
PUBGEN = [sys.executable, "-m", "pubgen"]


def run(*arguments):
    """pubgen in this process, in English. An exception that would be a traceback fails the test."""
    return CliRunner().invoke(main, [str(each) for each in arguments], env={"LC_ALL": "C"}, catch_exceptions=False)


def run_process(*arguments, env=None, **options):
    """pubgen as a process of its own."""
    environment = os.environ | {"LC_ALL": "C.UTF-8"} | (env or {})
    return subprocess.run([*PUBGEN, *map(str, arguments)], capture_output=True, text=True, env=environment, **options)


def edit(path, old, new):
    """Replace the first `old` in a file, and return its line."""
    text = path.read_text("utf-8")
    assert old in text, f"{old!r} is not in {path}"
    path.write_text(text.replace(old, new, 1), "utf-8")
    return text[: text.index(old)].count("\n") + 1
