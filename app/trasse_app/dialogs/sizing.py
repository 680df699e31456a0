"""Sizing, with a preview of what would change."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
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

from trasse.design.sizing import Method, Sizing, size
from trasse.model import units
from trasse.model.elements import Plant
from trasse.model.errors import TrasseError
from trasse.model.pumping import Drive
from trasse.model.settings import Settings
from trasse.model.text import tr
from trasse.steady.results import Result, Summary, result_fields
from trasse_app import theme
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.findings import FindingList
from trasse_app.panels.forms import Form
from trasse_app.panels.table_model import Index, Role
from trasse_app.widgets import column, holding, label, primary_button, row, style_table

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
            tr("Flow"),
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
        got = self.sizing.result.trenches[after.id]
        return (
            after.id,
            before.size_label,
            after.size_label,
            units.MASS_FLOW.text(abs(got["mass_flow_kg_s"])),
            units.VELOCITY.text(got["velocity_m_s"]),
            units.GRADIENT.text(got["gradient_pa_m"]),
        )[index.column()]


class SizingDialog(QDialog):
    """Works on a draft of the project. Its limits and pump head are applied with the sizes."""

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
        self._for_pressure = holding(column(self.head, self.share, self.repair, spacing=4))
        self.verdict, self.comparison = label(role="title", wrap=True), label(wrap=True)
        self._changes = _Changes(self)
        self.table, self.findings, self._tabs = QTableView(), FindingList(), QTabWidget()
        self.table.setModel(self._changes)
        style_table(self.table, whole_rows=True)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._tabs.addTab(self.table, tr("Changes"))
        self._tabs.addTab(self.findings, "")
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
        for form in self._forms():
            form.refused.connect(self._preview)
        self.apply_button.clicked.connect(self._apply)
        cancel.clicked.connect(self.reject)
        self._preview()

    def _forms(self) -> Sequence[Form]:
        return (self.limits, self.head, self.share)

    def _lay_out(self, cancel: QPushButton) -> None:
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
        choices.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 43))
        for button in (self.apply_button, cancel):
            button.setAutoDefault(button is self.apply_button)
        preview = column(self.verdict, self.comparison, self._tabs)
        buttons = row(self._progress, None, cancel, self.apply_button)
        self.setLayout(column(row(choices, preview, spacing=20), buttons, margin=14, spacing=12))
        self.resize(940, 540)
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
        self.apply_button.setEnabled(sizing is not None)

    def _show(self, sizing: Sizing) -> None:
        trenches = sizing.project.trenches.values()
        verdict = tr(
            "{changed} of {count} trenches change", changed=len(sizing.changes), count=len(trenches)
        )
        if locked := sum(trench.locked for trench in trenches):
            verdict += tr(" (locked: {count})", count=locked)
        self._say(verdict, _comparison(self._document.result, sizing.result), sizing)

    def _fail(self, error: BaseException) -> None:
        self._say(tr("The network cannot be sized."), str(error))
        if not isinstance(error, TrasseError):
            raise error

    def _apply(self) -> None:
        if sizing := self._changes.sizing:
            self._document.edit(tr("Size"), sizing.project)
            self.accept()


def _comparison(before: Result | None, after: Result) -> str:
    lines = []
    for name in _COMPARED:
        field = next(field for field in result_fields(Summary) if field.name == name)
        was = f"{field.quantity.number(getattr(before.summary, name))} → " if before else ""
        lines.append(f"{tr(field.label)}: {was}{field.quantity.text(getattr(after.summary, name))}")
    return "\n".join(lines)
