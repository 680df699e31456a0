"""The design report as data: chapters of blocks, which the application lays out."""
