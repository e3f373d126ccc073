"""Bringing data in: a new catalog, and series from spreadsheets."""
