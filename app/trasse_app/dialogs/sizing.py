"""Sizing, with a preview of what would change."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QSize, Qt
from PySide6.QtGui import QIcon, QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHeaderView,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QRadioButton,
    QTableView,
    QTabWidget,
    QWidget,
)

from trasse.design.loads.flow_sheet import flow_grid, flow_notes, has_own_flows
from trasse.design.sizing import Method, Sizing, size
from trasse.model import units
from trasse.model.elements import Plant
from trasse.model.errors import TrasseError
from trasse.model.load_setup import LoadSetup
from trasse.model.pumping import Drive
from trasse.model.settings import Settings
from trasse.model.text import mark, tr
from trasse.steady.results import Result, Summary, result_fields
from trasse_app import theme
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.findings import FindingList
from trasse_app.panels.forms import Form
from trasse_app.panels.sheet_view import GridView
from trasse_app.panels.table_model import Index, Role
from trasse_app.widgets import column, holding, label, primary_button, row, scrolling, style_table

_ROOT = QModelIndex()
_HIGHEST_GUESS_PA = 16e5
_COMPARED = ("required_pump_head_pa", "heat_loss_w", "water_content_m3")


class _Changes(QAbstractTableModel):
    sizing: Sizing | None = None

    def show(self, sizing: Sizing | None) -> None:
        self.beginResetModel()
        self.sizing = sizing
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.sizing.changes) if self.sizing and not parent.isValid() else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 6

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        headings = (
            tr("Trench"),
            tr("Now"),
            tr("Proposed"),
            tr("Sizing flow"),
            tr("Velocity"),
            tr("Gradient"),
        )
        return (
            headings[section]
            if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
            else None
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or not self.sizing:
            return None
        before, after = self.sizing.changes[index.row()]
        flows, trench = self.sizing.flows, self.sizing.result.trenches.row[after.id]
        return (
            after.id,
            before.size_label,
            after.size_label,
            units.MASS_FLOW.text(flows.factor[trench] * flows.whole_kg_s[trench]),
            units.VELOCITY.text(flows.velocity_m_s[trench]),
            units.GRADIENT.text(flows.gradient_pa_m[trench]),
        )[index.column()]


class SizingDialog(QDialog):
    """Works on a draft of the project. Its limits, pump head, load cases and simultaneity are
    applied with the sizes."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Size the network"))
        self._document, self._draft = document, document.project
        self.by_gradient = QRadioButton(tr("By &gradient"))
        self.by_pressure = QRadioButton(tr("By &pressure"))
        self.repair = QCheckBox(tr("&Repair until all are served"))
        self.by_gradient.setChecked(True)
        self.repair.setChecked(True)
        names = ["max_gradient_pa_m", "max_velocity_m_s"]
        if any(trench.pipe is None for trench in self._draft.trenches.values()):
            names.append("series")
        self.limits = Form(entries_for(Settings, *names), self._commit_settings)
        self.head = Form(entries_for(Plant, "dp_pa"), self._commit_plants)
        self.share = Form(entries_for(Settings, "fitting_share"), self._commit_settings)
        self.loads = Form(entries_for(LoadSetup, "simultaneity", "factors"), self._commit_loads)
        self.cases = {
            case.name: _case_box(case.name, case.sizes)
            for case in self._draft.cases
            if not case.at_rest
        }
        self._for_pressure = holding(column(self.head, self.share, self.repair, spacing=4))
        self.verdict, self.comparison = label(role="title", wrap=True), label(wrap=True)
        self.caution, self.notes = label(role="warning", wrap=True), label(role="muted", wrap=True)
        self._changes, self.flows = _Changes(self), GridView(units_below=True)
        self.table, self.findings, self._tabs = QTableView(), FindingList(), QTabWidget()
        self.table.setModel(self._changes)
        style_table(self.table, whole_rows=True)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._tabs.addTab(self.table, tr("Changes"))
        self._tabs.addTab(self.findings, "")
        self._tabs.addTab(holding(column(self.flows, self.notes)), tr("Sizing flows"))
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self.apply_button, cancel = primary_button(tr("Apply")), QPushButton(tr("Cancel"))
        self._lay_out(cancel)

        self._job = LatestJob(self)
        self._job.succeeded.connect(self._show)
        self._job.failed.connect(self._fail)
        self._job.progressed.connect(lambda share: self._progress.setValue(round(100 * share)))
        self.finished.connect(self._job.cancel)
        self.by_pressure.toggled.connect(self._switch_method)
        self.repair.toggled.connect(self._preview)
        for box in self.cases.values():
            box.toggled.connect(self._choose_cases)
        for form in self._forms():
            form.refused.connect(self._preview)
        self.apply_button.clicked.connect(self._apply)
        cancel.clicked.connect(self.reject)
        self._preview()

    def _forms(self) -> Sequence[Form]:
        return (self.limits, self.head, self.share, self.loads)

    def _lay_out(self, cancel: QPushButton) -> None:
        design = _case_box(tr("Design"), True)
        design.setEnabled(False)
        choices = holding(
            column(
                label(tr("Method"), "section"),
                self.by_gradient,
                label(tr("The smallest pipes that keep the limits."), "muted", wrap=True),
                self.by_pressure,
                label(
                    tr("Small pipes that use up a set pump head, by the mean gradient."),
                    "muted",
                    wrap=True,
                ),
                label(tr("Limits"), "section"),
                self.limits,
                self._for_pressure,
                label(tr("Size for"), "section"),
                *([design, *self.cases.values()] if self.cases else []),
                self.loads,
                None,
                label(
                    tr(
                        "Locked trenches stay, and each trench keeps its series. "
                        "These values become the project's."
                    ),
                    "muted",
                    wrap=True,
                ),
            )
        )
        side = scrolling(choices)
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 46))
        for button in (self.apply_button, cancel):
            button.setAutoDefault(button is self.apply_button)
        preview = column(self.verdict, self.comparison, self.caution, self._tabs)
        buttons = row(self._progress, None, cancel, self.apply_button)
        self.setLayout(column(row(side, preview, spacing=20), buttons, margin=14, spacing=12))
        self.resize(QSize(1060, 640).boundedTo(self.screen().availableSize() * 0.95))
        self.apply_button.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field updates the preview; it does not apply a preview that nobody saw."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and not isinstance(self.focusWidget(), QLineEdit):
            self.apply_button.click()
        elif not is_enter:
            super().keyPressEvent(event)

    def _holders(self) -> list[Plant]:
        return [
            plant
            for plant in self._draft.plants.values()
            if plant.sets_head and plant.drive is Drive.CONTROLLED
        ]

    def _switch_method(self, by_pressure: bool) -> None:
        """The pump head takes the place of the gradient limit. An open one starts as it is now."""
        original = self._document.project
        gradient = original.settings.max_gradient_pa_m or Settings().max_gradient_pa_m
        self._draft = replace(self._draft, plants=original.plants)
        if by_pressure and (result := self._document.result):
            self._draft = self._draft.with_elements(
                replace(plant, dp_pa=math.ceil(result.plants[plant.id]["dp_pa"] / 1e4) * 1e4)
                for plant in self._holders()
                if plant.dp_pa is None and result.plants[plant.id]["dp_pa"] < _HIGHEST_GUESS_PA
            )
        self._draft = self._draft.with_settings(max_gradient_pa_m=None if by_pressure else gradient)
        self._preview(afresh=True)

    def _commit_settings(self, _entry: Entry, records: list[Any]) -> None:
        self._draft = replace(self._draft, settings=records[0])
        self._preview()

    def _commit_loads(self, _entry: Entry, setups: list[Any]) -> None:
        self._draft = replace(self._draft, load_setup=setups[0])
        self._preview()

    def _choose_cases(self) -> None:
        cases = (
            replace(case, sizes=self.cases[case.name].isChecked())
            if case.name in self.cases
            else case
            for case in self._draft.cases
        )
        self._draft = replace(self._draft, cases=tuple(cases))
        self._preview()

    def _commit_plants(self, _entry: Entry, plants: list[Any]) -> None:
        self._draft = self._draft.with_elements(plants)
        self._preview()

    def _preview(self, *_: object, afresh: bool = False) -> None:
        draft, repair, by_pressure = (
            self._draft,
            self.repair.isChecked(),
            self.by_pressure.isChecked(),
        )
        self.limits.show_records(draft, [draft.settings], afresh)
        self.share.show_records(draft, [draft.settings], afresh)
        self.loads.show_records(draft, [draft.load_setup], afresh)
        self.head.show_records(draft, self._holders(), afresh)
        self._for_pressure.setVisible(by_pressure)
        self._job.cancel()
        if any(form.has_errors for form in self._forms()):
            self._say(tr("Correct the marked value."))
        elif by_pressure and any(plant.dp_pa is None for plant in self._holders()):
            self._say(tr("Type the pump head that the pipes may use up."))
        else:
            self._say(tr("Sizing…"), is_busy=True)
            method = Method.PRESSURE if by_pressure else Method.GRADIENT
            self._job.start(lambda progress: size(draft, method, repair=repair, progress=progress))

    def _say(
        self, verdict: str, more: str = "", sizing: Sizing | None = None, is_busy: bool = False
    ) -> None:
        self.verdict.setText(verdict)
        self.comparison.setText(more)
        self._progress.setVisible(is_busy)
        self._changes.show(sizing)
        self.findings.show_findings(sizing.findings if sizing else (), None if sizing else " ")
        self._tabs.setTabText(
            1, tr("Findings afterwards ({count})", count=len(sizing.findings) if sizing else "–")
        )
        self._tabs.setTabIcon(
            1,
            theme.severity_icon(sizing.findings[0].severity)
            if sizing and sizing.findings
            else QIcon(),
        )
        self._show_flows(sizing)
        self.apply_button.setEnabled(sizing is not None)

    def _show_flows(self, sizing: Sizing | None) -> None:
        has_flows = has_own_flows(self._draft)
        self._tabs.setTabVisible(2, has_flows)
        self.flows.show_grid()
        notes = list(flow_notes(sizing.project, sizing.flows)) if sizing else []
        if sizing and has_flows:
            self.flows.show_grid(flow_grid(sizing.project, sizing.flows))
        for text, is_warning in ((self.caution, True), (self.notes, False)):
            text.setText("\n".join(note.text for note in notes if note.is_warning is is_warning))
        self.caution.setVisible(has_flows and bool(self.caution.text()))

    def _show(self, sizing: Sizing) -> None:
        trenches = sizing.project.trenches.values()
        verdict = tr(
            "{changed} of {count} trenches change", changed=len(sizing.changes), count=len(trenches)
        )
        if locked := sum(trench.locked for trench in trenches):
            verdict += tr(" (locked: {count})", count=locked)
        self._say(verdict, _comparison(self._document.result, sizing), sizing)

    def _fail(self, error: BaseException) -> None:
        self._say(tr("The network cannot be sized."), str(error))
        if not isinstance(error, TrasseError):
            raise error

    def _apply(self) -> None:
        if sizing := self._changes.sizing:
            self._document.edit(tr("Size"), sizing.project)
            self.accept()


def _case_box(name: str, is_checked: bool) -> QCheckBox:
    box = QCheckBox(name.replace("&", "&&"))
    box.setChecked(is_checked)
    return box


def _comparison(before: Result | None, sizing: Sizing) -> str:
    after, lines = sizing.result, []
    for name in _COMPARED:
        field = next(field for field in result_fields(Summary) if field.name == name)
        was = f"{field.quantity.number(getattr(before.summary, name))} → " if before else ""
        lines.append(f"{tr(field.label)}: {was}{field.quantity.text(getattr(after.summary, name))}")
    if not math.isnan(head_pa := sizing.flows.required_head_pa):
        text = mark("{all} with all at once, and {head} along the sizing flows")
        lines[0] = tr(text, all=lines[0], head=units.DIFFERENTIAL.text(head_pa))
    return "\n".join(lines)
