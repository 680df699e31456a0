"""Charts as data, and on the screen."""
