"""Drawing for the planner, and heights."""
