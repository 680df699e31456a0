"""The built-in pipes, fittings, valves and pumps, and the user's own."""
