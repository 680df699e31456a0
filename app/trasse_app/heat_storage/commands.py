"""What the menu offers."""

from typing import TYPE_CHECKING

from trasse.model.text import mark
from trasse_app.simulation import commands as simulation
from trasse_app.window.command import Command

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace


def study_heat_storage(workspace: "Workspace") -> None:
    from trasse_app.heat_storage.dialog import StorageDialog, Then
    from trasse_app.heat_storage.sites_tab import SitesTab

    workspace.commit_typing()
    dialog = StorageDialog(workspace.document, workspace)
    dialog.exec()
    dialog.deleteLater()
    if dialog.then is Then.MAP and dialog.study:
        SitesTab.of(workspace).show_study(dialog.study)
    elif dialog.then is Then.SIMULATION:
        simulation.run_simulation(workspace)


COMMANDS = [Command(mark("&Heat storage…"), study_heat_storage, "Ctrl+Alt+B")]
