"""Bytes to model: encodings, YAML with lines, spreadsheets, and numbers as people type them."""
