"""Catalogues, examples and icons, as data files."""
