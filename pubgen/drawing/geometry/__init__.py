"""Shapes in mm, before they are put on paper."""
