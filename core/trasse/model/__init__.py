"""What a planner enters: elements, the project that holds them, and edits of it."""
