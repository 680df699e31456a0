"""Transport times in the window and on the command line."""
