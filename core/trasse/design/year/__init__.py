"""The year, hour by hour in steady states."""
