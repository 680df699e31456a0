"""Simultaneity, and the plants' peak of the day."""
