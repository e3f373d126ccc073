"""The command, with frozen constants and grades in place of the packaged ones, which an editor may change."""

from pathlib import Path

from pubgen import resources
from pubgen.cli import main

DEFAULTS = Path(__file__).with_name("frozen_defaults")

if __name__ == "__main__":
    resources.DEFAULTS = DEFAULTS
    main(prog_name="pubgen")
