"""The editor's tools: a new catalog, its schemas, import and export."""
