"""The tool bar's choice of the current variant."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

from trasse.model.text import tr
from trasse.model.variants import switched
from trasse_app.panels.forms import Combo
from trasse_app.widgets import tip

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

_LETTERS = 9


class Selector(Combo):
    """It is hidden while the project has no variants."""

    def __init__(self, workspace: "Workspace", compare: Callable[[], object]) -> None:
        super().__init__(workspace)
        self._workspace, self._compare = workspace, compare
        self.setAccessibleName(tr("Variant"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizeAdjustPolicy(Combo.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(_LETTERS)
        self.activated.connect(self._choose, Qt.ConnectionType.QueuedConnection)
        workspace.document.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        project = self._workspace.document.project
        names = [variant.name for variant in project.variants]
        self.clear()
        self.setVisible(bool(names))
        if names:
            self.addItems([*names, tr("Compare…")])
            self.insertSeparator(len(names))
            self.setCurrentIndex(names.index(project.variant))
            self.setToolTip(tip(tr("Variant: {name}", name=project.variant)))
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)

    def _choose(self, row: int) -> None:
        self._workspace.commit_typing()
        document = self._workspace.document
        if chosen := document.project.variants[row : row + 1]:
            document.edit(tr("Switch variant"), switched(document.project, chosen[0].name))
        else:
            self._show()
            self._compare()
