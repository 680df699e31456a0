"""The dialog for series."""
