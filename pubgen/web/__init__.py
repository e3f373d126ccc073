"""The quote form and the API."""
