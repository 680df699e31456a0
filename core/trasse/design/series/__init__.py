"""Series that are made or shown."""
