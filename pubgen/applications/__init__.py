"""A customer's request to positions."""
