"""Sizing, and the data of the pressure diagram."""
