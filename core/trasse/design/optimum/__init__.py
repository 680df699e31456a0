"""The cheapest catalogue design, and how near to the optimum it provably is."""
