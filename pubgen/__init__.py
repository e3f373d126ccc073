"""Checked catalogs and calculation sheets for keyless locking assemblies."""
