"""The readings beside the results: a table, two charts and the map, with one selection."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QSizePolicy, QSplitter, QStackedWidget, QWidget

from trasse.design.readings import charts, sheets
from trasse.design.readings.comparison import Comparison, compare_readings
from trasse.design.readings.meters import DEVIATIONS, QUANTITIES
from trasse.model.errors import TrasseError
from trasse.model.text import tr
from trasse_app.dialogs.print_preview import preview_sheet
from trasse_app.document.jobs import LatestJob
from trasse_app.editor.overlay import Overlay
from trasse_app.panels.sheet_view import GridView
from trasse_app.readings.scatter import Scatter
from trasse_app.readings.setup_form import StateDialog
from trasse_app.widgets import column, label, row, set_style_property, tip, tool_button

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace


class ReadingsTab(QWidget):
    """It works, and colours the map, only while it can be seen."""

    fit_wanted = Signal()

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__()
        self._workspace, self._document = workspace, workspace.document
        self.comparison: Comparison | None = None
        self._overlay: Overlay | None = None
        self._quantity, self._rows = "", list[int]()
        self._job = LatestJob(self)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self._lay_out()
        self.quantities.activated.connect(self._choose)
        self.table.selectionModel().currentRowChanged.connect(self._select)
        self.table.clicked.connect(self._select)
        self.table.doubleClicked.connect(lambda: workspace.map.zoom_to(self._document.selection))
        for chart in self.charts:
            chart.chosen.connect(lambda ref: self._document.select([ref]))
        workspace.map.overlay_changed.connect(self._offer_map)
        self._document.changed.connect(self._refresh)
        self._document.selection_changed.connect(self._follow)
        workspace.tabs.addTab(self, tr("Meters"))

    def _lay_out(self) -> None:
        self.quantities = QComboBox()
        self.quantities.setAccessibleName(tr("Quantity"))
        self.quantities.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.summary, self.state = label(), label(role="muted", wrap=True)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.map_button = tool_button(tr("Show on map"), self.show_on_map)
        self.state_button = tool_button(tr("State…"), self._edit_state)
        self.fit_button = tool_button(tr("Fit…"), self.fit_wanted.emit)
        self.print_button = tool_button(tr("Print…"), self._print)
        buttons = (self.map_button, self.state_button, self.fit_button, self.print_button)
        bar = row(self.quantities, self.summary, *buttons, spacing=8)
        bar.setStretch(1, 1)
        bar.setContentsMargins(6, 2, 4, 2)
        self.state.setContentsMargins(8, 2, 8, 2)

        self.table = GridView()
        self.charts = (
            Scatter(charts.parity_chart, charts.parity_points),
            Scatter(charts.distance_chart, charts.distance_points),
        )
        parts = QSplitter(handleWidth=1, childrenCollapsible=False)
        for part in (self.table, *self.charts):
            parts.addWidget(part)
        parts.setSizes([410, 300, 330])
        self.notice = label(role="muted", wrap=True)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.notice)
        self._pages.addWidget(parts)
        layout = column(bar, self._pages, self.state, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def showEvent(self, event: QShowEvent) -> None:
        if self.comparison:
            self.show_on_map()
            self._follow()
        else:
            self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._job.cancel()
        if self._overlay and self._workspace.map.overlay is self._overlay:
            self._workspace.map.show_overlay(None)

    def _refresh(self) -> None:
        self._job.cancel()
        project, tabs = self._document.project, self._workspace.tabs
        self._say(tr("Calculating…"))
        if not project.readings and tabs.currentWidget() is self:
            tabs.setCurrentIndex(0)
        tabs.setTabVisible(tabs.indexOf(self), bool(project.readings))
        if self.isVisible() and project.readings:
            self._job.start(lambda progress: compare_readings(project, progress=progress))

    def _say(self, text: str) -> None:
        self.comparison = self._overlay = None
        self.notice.setText(text)
        self._pages.setCurrentIndex(0)
        self.summary.clear()
        self.state.clear()
        for widget in (self.quantities, self.print_button, self.map_button):
            widget.setEnabled(False)

    def _fail(self, error: BaseException) -> None:
        self._say("\n".join(str(error).splitlines()[:8]))
        if not isinstance(error, TrasseError):
            raise error

    def _succeed(self, comparison: Comparison) -> None:
        self.comparison, compared = comparison, comparison.quantities
        names = sorted(
            (name for name in QUANTITIES if name in comparison.meters.quantity),
            key=lambda name: name not in compared,
        )
        self.quantities.clear()
        for name in names:
            self.quantities.addItem(sheets.name_of(name), name)
        self.quantities.setCurrentIndex(max(self.quantities.findData(self._quantity), 0))
        notes = sheets.state_notes(comparison)
        warnings = [note.text for note in notes if note.is_warning]
        self.state.setText(" ".join(warnings) or notes[0].text)
        self.state.setToolTip(tip(" ".join(note.text for note in notes)))
        set_style_property(self.state, "role", "warning" if warnings else "muted")
        for widget in (self.quantities, self.print_button):
            widget.setEnabled(True)
        self._pages.setCurrentIndex(1)
        self._choose()

    def _choose(self) -> None:
        if (comparison := self.comparison) is None:
            return
        self._quantity = name = self.quantities.currentData()
        self._rows = sheets.listed_rows(comparison, name)
        self.table.show_grid(sheets.meter_grid(comparison, name, self._rows))
        self.summary.setText(sheets.summary_line(comparison, name))
        for chart in self.charts:
            chart.setVisible(name in comparison.quantities)
        title = tr("{what}: deviation", what=sheets.name_of(name))
        self._overlay = Overlay(title, DEVIATIONS[name], comparison.deviations(name), True)
        self.show_on_map()
        self._follow()

    def show_on_map(self) -> None:
        if self._overlay:
            self._workspace.map.show_overlay(self._overlay if self._overlay.values else None)
            self._offer_map()

    def _offer_map(self) -> None:
        own = self._overlay
        self.map_button.setEnabled(
            bool(own and own.values) and self._workspace.map.overlay is not own
        )

    def _select(self, index: QModelIndex) -> None:
        if self.comparison and index.isValid() and self.table.hasFocus():
            self._document.select([self.comparison.meters.refs[self._rows[index.row()]]])

    def _follow(self) -> None:
        if (comparison := self.comparison) is None or not self.isVisible():
            return
        selection, refs = set(self._document.selection), comparison.meters.refs
        listed = [number for number, row in enumerate(self._rows) if refs[row] in selection]
        if len(listed) == len(selection) == 1:
            self.table.selectRow(listed[0])
        else:
            self.table.clearSelection()
        for chart in self.charts if self._quantity in comparison.quantities else ():
            chart.show_meters(comparison, self._quantity, selection)

    def _edit_state(self) -> None:
        self._workspace.commit_typing()
        self._workspace.run(StateDialog(self._document, self))

    def _print(self) -> None:
        if self.comparison:
            preview_sheet(self, sheets.comparison_sheet(self.comparison), self._document.project)
