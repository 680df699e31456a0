"""The list of findings."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from trasse.model.findings import Finding, Severity
from trasse.model.refs import Ref
from trasse.model.text import tr
from trasse_app import theme
from trasse_app.panels.table_model import Index, Role
from trasse_app.widgets import style_table, tip

_ROOT = QModelIndex()


class _Model(QAbstractTableModel):
    findings: Sequence[Finding] = ()

    def show(self, findings: Sequence[Finding]) -> None:
        self.beginResetModel()
        self.findings = findings
        self._icons = [theme.severity_icon(severity) for severity in Severity]
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.findings)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 2

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        finding = self.findings[index.row()]
        if role == Role.DisplayRole:
            return (
                f"{finding.message}\n{finding.remedy}" if index.column() else finding.severity.label
            )
        if role == Role.DecorationRole and index.column() == 0:
            return self._icons[finding.severity]
        return tip(finding.sentence) if role == Role.ToolTipRole else None


class FindingList(QTableView):
    chosen = Signal(object)  # the finding's element

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self._empty_text = ""
        self.setModel(self._model)
        style_table(self, whole_rows=True)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 10)
        self.clicked.connect(self._choose)
        self.activated.connect(self._choose)

    def show_findings(self, findings: Sequence[Finding], empty_text: str | None = None) -> None:
        self._empty_text = empty_text or tr("No findings: every limit is kept.")
        self._model.show(findings)

    def highlight(self, ref: Ref | None) -> None:
        """Follow a selection that was made elsewhere."""
        findings, current = self._model.findings, self.selectedIndexes()
        if current and findings[current[0].row()].ref == ref:
            return
        self.clearSelection()
        row = next(
            (row for row, finding in enumerate(findings) if ref and finding.ref == ref), None
        )
        if row is not None:
            self.selectRow(row)

    def _choose(self, index: QModelIndex) -> None:
        if ref := self._model.findings[index.row()].ref:
            self.chosen.emit(ref)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.findings:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme.current().muted))
                painter.drawText(
                    self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, self._empty_text
                )
