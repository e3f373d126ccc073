"""Measurements of speed and of the checks. Run them with `python -m tests.benchmarks.NAME`."""
