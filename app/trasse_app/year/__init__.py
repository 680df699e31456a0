"""The year in the window and on the command line."""
