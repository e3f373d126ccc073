"""Bounds on what is read. All are far above real use; docs/applications.md states them."""

FILE_BYTES = 10 * 2**20
UNPACKED_BYTES = 50 * 2**20
ROWS = 20_000
COLUMNS = 200
CANDIDATES = 200_000
"""Products judged for positions that name no shaft, each of which is tried on the whole catalog."""
CELLS = 500_000
SHEETS = 500
TEXT_LENGTH = 500
NESTING = 20
YAML_ALIASES = 1_000
YAML_NODES = 500_000
