"""A customer's table to positions. Each cell is used, known to be harmless, or shown as unread."""
