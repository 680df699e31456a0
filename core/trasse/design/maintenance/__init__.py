"""The pressure maintenance of one pressure level (Glück 1985, sections 5.3 and 5.4)."""
