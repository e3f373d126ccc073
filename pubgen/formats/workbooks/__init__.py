"""Workbooks as grids, whichever program saved them."""
