"""Colour profiles of presses: the reader, and the packaged profile with its licence."""
