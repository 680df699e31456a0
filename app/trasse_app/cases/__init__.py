"""Load cases."""
