"""The built-in pipes and fittings."""
