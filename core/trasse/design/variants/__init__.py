"""Alternatives and construction stages."""
