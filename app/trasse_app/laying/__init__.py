"""How trenches are laid, and how they cool at standstill."""
