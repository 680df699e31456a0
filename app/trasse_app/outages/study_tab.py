"""A tab with a ranking, which colours the map while it is in front."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QStackedLayout

from trasse.design.sheet import Grid, Sheet
from trasse.model.errors import Progress, TrasseError
from trasse.model.project import Project
from trasse.model.refs import Ref
from trasse.model.text import tr
from trasse_app.dialogs.print_preview import preview_sheet
from trasse_app.document.jobs import watch
from trasse_app.editor.overlay import Overlay
from trasse_app.outages.setup_dialog import SetupDialog
from trasse_app.panels.later_tab import LaterTab
from trasse_app.panels.sheet_view import GridView
from trasse_app.widgets import column, holding, label, push_button, row, tool_button

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

Study = TypeVar("Study")


class StudyTab(LaterTab, Generic[Study]):
    """`study` belongs to the project as it is, and to the load case that is shown. `chosen` is
    the row of the selected element."""

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self.study: Study | None = None
        self.chosen: int | None = None
        self._only: Sequence[str] | None = None
        self._overlay: Overlay | None = None
        self._elements: Sequence[Sequence[Ref]] = ()
        self._rows: dict[Ref, int] = {}
        self._is_selecting = False
        self.view, self.title = GridView(), label(wrap=True)
        self.notice = label(role="muted", wrap=True)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.again_button = push_button(tr("Run again"), self._run_again)
        self.all_button = tool_button(tr("Show all"), self._show_all)
        self.setup_button = tool_button(tr("Assumptions…"), self._edit_setup)
        self.print_button = tool_button(tr("Print…"), self._print)
        copy_button = tool_button(tr("Copy"), self.view.copy)
        self.bar = row(
            self.title, self.all_button, self.setup_button, copy_button, self.print_button
        )
        self.bar.setStretch(0, 1)
        self.bar.setContentsMargins(10, 2, 4, 2)
        self.body = QSplitter(childrenCollapsible=False, handleWidth=1)
        self.body.addWidget(self.view)
        buttons = row(
            None, self.again_button, push_button(tr("Assumptions…"), self._edit_setup), None
        )
        self._pages = QStackedLayout(self)
        self._pages.addWidget(holding(column(None, self.notice, buttons, None, spacing=10)))
        self._pages.addWidget(holding(page := column(self.bar, self.body, spacing=0)))
        page.setStretch(1, 1)
        self.view.selectionModel().currentRowChanged.connect(self._choose)
        self.view.clicked.connect(self._choose)
        self.view.doubleClicked.connect(self._zoom)
        self.document.changed.connect(self._outdate)
        self.document.selection_changed.connect(self._follow)

    def work(self, project: Project, case: Any, only: Any, progress: Progress) -> Study:
        raise NotImplementedError

    def ranking(self, study: Study) -> tuple[str, Grid, Sequence[Sequence[Ref]]]:
        """A line of text, the grid, and the elements of each of its rows."""
        raise NotImplementedError

    def show_chosen(self, study: Study) -> Overlay:
        raise NotImplementedError

    def sheet(self, study: Study) -> Sheet:
        raise NotImplementedError

    def existing(self, only: Sequence[str]) -> list[str]:
        raise NotImplementedError

    def run(self, only: Sequence[str] | None) -> None:
        """For these elements, or for all."""
        workspace, self._only = self.workspace, only
        workspace.commit_typing()
        project = self.document.project
        case = next((case for case in project.cases if case.name == self.document.case), None)
        try:
            study = watch(
                workspace, tr("Calculating…"), lambda told: self.work(project, case, only, told)
            )
            self._forget(tr("The study was cancelled."))
        except TrasseError as error:
            study = None
            self._forget(str(error))
        if study is not None:
            self.study = study
            text, grid, self._elements = self.ranking(study)
            rows = reversed(list(enumerate(self._elements)))
            self._rows = {ref: number for number, refs in rows for ref in refs}
            self.title.setText(text)
            self.view.show_grid(grid)
            self._pages.setCurrentIndex(1)
        self.come_forward()
        self._mark(0 if len(self.view.grid.rows) == 1 else None)

    def _run_again(self) -> None:
        self.run(self.existing(self._only or ()) or None)

    def _forget(self, why: str) -> None:
        self._leave_map()
        self.study, self.chosen, self._rows = None, None, {}
        self.view.show_grid()
        self.notice.setText(why)
        self._pages.setCurrentIndex(0)

    def _outdate(self) -> None:
        self._forget(tr("The project or the load case has changed since the study."))

    def _choose(self, index: QModelIndex) -> None:
        if self.study is not None and index.isValid() and not self._is_selecting:
            self._is_selecting = True
            self.document.select(self._elements[index.row()])
            self._is_selecting = False
            self._mark(index.row())

    def _zoom(self, index: QModelIndex) -> None:
        self.workspace.map.zoom_to(self._elements[index.row()])

    def _follow(self) -> None:
        """A look at an element without a row leaves the chosen one as it is."""
        rows = {self._rows.get(ref) for ref in self.document.selection}
        if not self._is_selecting and rows != {None} and len(self.view.grid.rows) > 1:
            self._mark(rows.pop() if len(rows) == 1 else None)

    def _show_all(self) -> None:
        self.document.select([])
        if self._only is None:
            self._mark(None)
        else:
            self.run(None)

    def _mark(self, chosen: int | None) -> None:
        self.chosen, self._is_selecting = chosen, True
        if chosen is None:
            self.view.clearSelection()
        else:
            self.view.selectRow(chosen)
        self._is_selecting = False
        if self.study is not None:
            self._overlay = self.show_chosen(self.study)
            if self.isVisible():
                self.workspace.map.show_overlay(self._overlay)

    def _leave_map(self) -> None:
        if self.workspace.map.overlay is self._overlay:
            self.workspace.map.show_overlay(None)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._mark(self.chosen)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._leave_map()

    def _edit_setup(self) -> None:
        dialog, before = SetupDialog(self.document, self), self.document.project
        dialog.exec()
        dialog.deleteLater()
        if self.document.project is not before:
            self._run_again()

    def _print(self) -> None:
        if self.study is not None:
            preview_sheet(self, self.sheet(self.study), self.document.project)
