"""The simulation's settings, its histories, its balance and its findings."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QTabBar

from trasse.design.sheet import Block, Note
from trasse.design.simulation import sheets
from trasse.exchange.simulation_export import FILES, write_simulation
from trasse.model.errors import InputError, TrasseError
from trasse.model.simulation_setup import SimulationSetup
from trasse.model.text import mark, tr
from trasse.transient.simulate import simulate
from trasse.transient.simulation import Simulation
from trasse_app import theme
from trasse_app.dialogs.messages import complain, may_replace
from trasse_app.dialogs.paths import choose_folder
from trasse_app.dialogs.print_preview import preview_sheet
from trasse_app.document.jobs import wait_for, watch
from trasse_app.editor.colouring import ColourBy
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.findings import FindingList
from trasse_app.panels.forms import Form
from trasse_app.panels.later_tab import LaterTab
from trasse_app.panels.sheet_view import BlocksView
from trasse_app.series.commands import edit_series
from trasse_app.simulation.histories import Histories
from trasse_app.simulation.time_bar import TimeBar
from trasse_app.widgets import column, holding, label, primary_button, row, scrolling, tool_button

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

_MOST_CONSUMERS = 200
_NO_SERIES = mark(
    "A simulation follows temperatures, flows and pressures through time.\n"
    "Give the supply temperature, the loads or the weather under “Series…”, and press “Run”."
)


class SimulationTab(LaterTab):
    """`simulation` belongs to the project as it is."""

    name = mark("Simulation")

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self.simulation: Simulation | None = None
        self.form = Form(entries_for(SimulationSetup), self._take_setup, is_compact=True)
        self.histories, self.tables, self.findings = Histories(), BlocksView(), FindingList()
        self.notice, self.time_bar = label(role="muted", wrap=True), TimeBar(self.document)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        window = workspace.window()
        assert isinstance(window, QMainWindow)
        window.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.time_bar)
        self.pages, self._stack = QTabBar(), QStackedWidget()
        self.pages.setDrawBase(False)
        tables = scrolling(holding(column(self.tables, margin=10)))
        for title, page in ((tr("Histories"), self.histories), (tr("Balance"), tables)):
            self.pages.addTab(title)
            self._stack.addWidget(page)
        self.pages.addTab(tr("Findings"))
        self._stack.addWidget(self.findings)
        self._stack.addWidget(self.notice)
        self.run_button = primary_button(tr("Run"))
        self.run_button.clicked.connect(self.run)
        self.series_button = tool_button(tr("Series…"), lambda: edit_series(workspace))
        self.export_button = tool_button(tr("Export…"), self._export)
        self.print_button = tool_button(tr("Print…"), self._print)
        settings = scrolling(holding(column(self.form, None, margin=8)))
        settings.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 44))
        buttons = row(self.run_button, self.series_button, None)
        buttons.setContentsMargins(8, 4, 0, 0)
        bar = row(self.pages, None, self.histories.subject, self.export_button, self.print_button)
        results = column(bar, self._stack, spacing=0)
        self.setLayout(body := row(column(buttons, settings, spacing=0), results, spacing=0))
        body.setStretch(1, 1)
        self.pages.currentChanged.connect(self._show_page)
        self.histories.picked.connect(self._go_to)
        self.findings.chosen.connect(workspace.reveal)
        self.time_bar.moved.connect(self._show_time)
        self.document.changed.connect(self._forget)
        self.document.selection_changed.connect(self._show_histories)
        self._forget()

    def _take_setup(self, _entry: Entry, records: list[Any]) -> None:
        project = replace(self.document.project, simulation_setup=records[0])
        self.document.edit(tr("Change the simulation's settings"), project)

    def _forget(self) -> None:
        project = self.document.project
        self.form.show_records(project, [project.simulation_setup])
        ready = tr("Series: {count}. Press “Run”.", count=len(project.series))
        self._take(None, ready if project.series else tr(_NO_SERIES))

    def run(self) -> None:
        self.come_forward()
        self.run_button.setFocus()  # which takes over what is being typed
        self.workspace.commit_typing()
        if self.form.has_errors:
            return
        project = self.document.project
        self._take(None, "")
        try:
            run = watch(self, tr("Simulating…"), lambda told: simulate(project, progress=told))
            self._take(run, tr("The simulation was cancelled."))
        except TrasseError as error:
            self._take(None, str(error))

    def _take(self, run: Simulation | None, otherwise: str) -> None:
        self.simulation, findings = run, run.findings if run else ()
        self.time_bar.offer(run)
        self.notice.setText(otherwise)
        self.findings.show_findings(findings)
        self.pages.setTabText(2, tr("Findings") + f" ({len(findings)})" * bool(findings))
        self.pages.setTabIcon(2, theme.severity_icon(findings[0].severity) if findings else QIcon())
        for widget in (self.pages, self.export_button, self.print_button):
            widget.setEnabled(run is not None)
        self._show_page()
        if run:
            blocks: list[Block] = [sheets.balance_figures(run), sheets.plant_grid(run)]
            blocks += [sheets.consumer_grid(run, _MOST_CONSUMERS)] if run.project.consumers else []
            self.tables.show_blocks([*blocks, Note(sheets.description(run))])
            self._show_histories()
            view = self.workspace.map
            view.show_overlay(None)
            if view.colour_by is ColourBy.DIAMETER:
                view.show_style(ColourBy.SUPPLY, view.layers)
                self.workspace.view_restored.emit()
            self.time_bar.go_to(0)

    def _show_page(self) -> None:
        page = self.pages.currentIndex() if self.simulation else self._stack.indexOf(self.notice)
        self._stack.setCurrentIndex(page)
        self.histories.subject.setVisible(page == 0)

    def _show_histories(self) -> None:
        if self.simulation:
            self.histories.show_histories(self.simulation, self.document.selection)
            self._show_time()

    def _show_time(self) -> None:
        run, step = self.simulation, self.time_bar.slider.value()
        self.histories.show_time(float(run.time_s[step]) if run and self.document.moment else None)

    def _go_to(self, time_s: float) -> None:
        if self.simulation:
            self.time_bar.go_to(int(np.abs(self.simulation.time_s - time_s).argmin()))

    def _export(self) -> None:
        run = self.simulation
        if not run or not (folder := choose_folder(self, tr("Export the simulation's tables"))):
            return
        taken = [folder / name for name in FILES if (folder / name).exists()]
        try:
            if not taken or may_replace(self, taken[0]):
                wait_for(self, tr("Writing…"), lambda: write_simulation(run, folder), False)
        except InputError as error:
            complain(self, tr("The tables were not written."), error)

    def _print(self) -> None:
        if run := self.simulation:
            preview_sheet(self, sheets.simulation_sheet(run, self.document.selection), run.project)
