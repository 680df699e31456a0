"""Meter readings beside the results."""
