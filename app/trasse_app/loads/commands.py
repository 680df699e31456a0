"""What the menu offers."""

from typing import TYPE_CHECKING

from trasse.model.text import mark
from trasse_app.window.command import Command

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace


def _edit(workspace: "Workspace") -> None:
    from trasse_app.loads.dialog import LoadDialog

    workspace.commit_typing()
    dialog = LoadDialog(workspace.document, workspace)
    dialog.exec()
    dialog.deleteLater()


COMMANDS = [Command(mark("Loads and si&multaneity…"), _edit, "Ctrl+Shift+D")]
