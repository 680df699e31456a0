"""What the menu offers. Each is one undo step, and gives a line for the status bar or nothing.

Routing and terrain models need libraries that are slow to load, so they are imported on use.
"""

from concurrent.futures import CancelledError
from threading import Event
from typing import TYPE_CHECKING

from trasse.model.errors import TrasseError
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse_app.dialogs.messages import tell
from trasse_app.document.jobs import wait_for

if TYPE_CHECKING:
    from trasse_app.planning.preview import ProposalDialog
    from trasse_app.window.workspace import Workspace


def connect_buildings(workspace: "Workspace") -> str:
    from trasse.design.planning.routing import connect

    workspace.commit_typing()
    document, is_over = workspace.document, Event()
    project, consumers = document.project, document.selected(Kind.CONSUMER)

    def watch(_share: float) -> None:
        if is_over.is_set():
            raise CancelledError

    try:
        proposal = wait_for(
            workspace, tr("Connecting…"), lambda: connect(project, consumers, watch), True
        )
    except TrasseError as error:
        workspace.refuse(error)
        return ""
    finally:
        is_over.set()
    if proposal is None:
        return ""
    document.edit(tr("Connect buildings"), proposal.project)
    if proposal.notes:
        tell(workspace, "\n".join(note.text for note in proposal.notes))
    return proposal.summary


def propose_routes(workspace: "Workspace") -> str:
    from trasse_app.planning.routes import RoutesDialog

    return _offer(workspace, RoutesDialog)


def set_heights(workspace: "Workspace") -> str:
    from trasse_app.planning.heights import HeightsDialog

    return _offer(workspace, HeightsDialog)


def _offer(workspace: "Workspace", kind: "type[ProposalDialog]") -> str:
    workspace.commit_typing()
    dialog = kind(workspace.document, workspace)
    dialog.refresh()
    summary = dialog.proposal.summary if dialog.exec() and dialog.proposal else ""
    dialog.deleteLater()
    workspace.map.setFocus()
    return summary
