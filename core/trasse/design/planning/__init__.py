"""Trenches drawn for the planner: house connections, and short trees along streets."""
