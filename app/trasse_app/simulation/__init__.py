"""The simulation over time, in the window and on the command line."""
