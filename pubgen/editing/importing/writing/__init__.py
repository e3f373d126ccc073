"""The source files that an import changes, as they stand and as they will be."""
