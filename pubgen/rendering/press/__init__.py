"""Turns a finished PDF into PDF/X-4 in CMYK."""
