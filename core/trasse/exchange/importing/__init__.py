"""Networks from other programs' layers and tables: mapped, joined, and added to a project."""
