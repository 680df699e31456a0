"""What is made of a solved network: sizes, balancing, the working, charts and sheets."""
