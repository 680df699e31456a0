"""Sheets laid out in millimetres, for printers and files."""
