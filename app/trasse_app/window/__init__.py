"""The main window, its menus and its file handling."""
