"""The sizing method: pure formulas and the choice. Knows nothing of files or templates."""

METHOD_VERSION = 2
"""Stored in each sheet. Raise it whenever the same application and data can get another answer."""
