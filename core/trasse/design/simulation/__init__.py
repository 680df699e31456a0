"""Charts and sheets of a simulation over time."""
