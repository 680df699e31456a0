"""Prices and costs, and the cheapest design in the Size dialog."""
