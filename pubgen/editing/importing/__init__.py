"""A supplier's table to a series file."""
