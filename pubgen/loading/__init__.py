"""A source folder to a catalog."""
