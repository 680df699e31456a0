"""The trenches that sizing would change."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt

from trasse.design.sizing import Sizing
from trasse.model import units
from trasse.model.text import tr
from trasse_app.panels.table_model import Index, Role

_ROOT = QModelIndex()


class Changes(QAbstractTableModel):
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
        change = self.sizing.changes[index.row()]
        flows, trench = self.sizing.flows, self.sizing.result.trenches.row[change.after.id]
        return (
            change.after.id,
            *change.labels,
            units.MASS_FLOW.text(flows.factor[trench] * flows.whole_kg_s[trench]),
            units.VELOCITY.text(flows.velocity_m_s[trench]),
            units.GRADIENT.text(flows.gradient_pa_m[trench]),
        )[index.column()]
