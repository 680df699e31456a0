"""The fitting catalogue: its tree, the sketches, and the dialogs that list fittings."""
