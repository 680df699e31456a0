"""Calculators: each is declared once, for its dialog, its printed sheet and `trasse calc`."""
