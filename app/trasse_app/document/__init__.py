"""The open project: undo, selection, live results and recovery."""
