"""Outages and reserve."""
