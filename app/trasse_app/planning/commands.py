"""What the menu offers. Each is one undo step, and gives a line for the status bar or nothing.

Routing and terrain models need libraries that are slow to load, so they are imported on use.
"""

from functools import partial
from typing import TYPE_CHECKING

from trasse.model.errors import TrasseError
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse_app.dialogs.messages import tell
from trasse_app.document.jobs import watch

if TYPE_CHECKING:
    from trasse_app.planning.heights import HeightsDialog
    from trasse_app.planning.routes import RoutesDialog
    from trasse_app.window.workspace import Workspace


def connect_buildings(workspace: "Workspace") -> str:
    from trasse.design.planning.routing import connect

    workspace.commit_typing()
    document = workspace.document
    work = partial(connect, document.project, document.selected(Kind.CONSUMER))
    try:
        proposal = watch(workspace, tr("Connecting…"), work)
    except TrasseError as error:
        workspace.refuse(error)
        return ""
    if proposal is None:
        return ""
    document.edit(tr("Connect buildings"), proposal.project)
    if proposal.notes:
        tell(workspace, "\n".join(note.text for note in proposal.notes))
    return proposal.summary


def propose_routes(workspace: "Workspace") -> str:
    from trasse_app.planning.routes import RoutesDialog

    if summary := _offer(workspace, RoutesDialog):  # the findings say what comes next
        workspace.show_tab(workspace.tabs.indexOf(workspace.findings))
    return summary


def set_heights(workspace: "Workspace") -> str:
    from trasse_app.planning.heights import HeightsDialog

    return _offer(workspace, HeightsDialog)


def _offer(workspace: "Workspace", kind: "type[RoutesDialog | HeightsDialog]") -> str:
    workspace.commit_typing()
    dialog = kind(workspace.document, workspace)
    title = dialog.windowTitle()
    if proposal := dialog.propose():
        workspace.document.edit(title, proposal.project)
    workspace.map.setFocus()
    return proposal.summary if proposal else ""
