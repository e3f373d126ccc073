"""Formulas as values: written once, then computed in Python, sent to the selector, and set in print."""
