"""What the menu offers."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from trasse_app.window.command import Command

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

COMMANDS: list[Command] = []


def selector(workspace: "Workspace") -> QWidget:
    """For the tool bar."""
    return QWidget(workspace)
