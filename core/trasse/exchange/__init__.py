"""Networks and results as tables that other programs read and write."""
