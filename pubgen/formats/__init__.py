"""Bytes to text, YAML nodes or cells, and numbers and units as people type them."""
