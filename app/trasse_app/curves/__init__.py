"""Operating curves in the window and on the command line."""
