"""The fitting catalogue, and the fittings of one trench."""

import math
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from trasse.catalogue.builtin import fitting_groups
from trasse.model import units
from trasse.model.fields import fields_of
from trasse.model.parts import Fitting, LossLaw
from trasse.model.text import tr
from trasse.steady.fitting_loss import fitting_loss_pa
from trasse_app import theme
from trasse_app.document.document import Document
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Form
from trasse_app.widgets import column, holding, label, primary_button, row

_FITTING = Qt.ItemDataRole.UserRole


class FittingDialog(QDialog):
    """All changes are applied together, as one undo step."""

    def __init__(self, document: Document, trench: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._trench = document, document.project.trenches[trench]
        self.setWindowTitle(tr("Fittings of trench {id}", id=trench))
        self.fittings = list(self._trench.fittings)
        self.search = QLineEdit(placeholderText=tr("Search the catalogue"), clearButtonEnabled=True)
        self.catalogue = _tree([tr("Fitting"), tr("Value")])
        self._groups: dict[QTreeWidgetItem, list[QTreeWidgetItem]] = {}
        self._rows: list[QTreeWidgetItem] = []
        for group, fittings in fitting_groups().items():
            parent_item = QTreeWidgetItem(self.catalogue, [tr(group)])
            parent_item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            for fitting in fittings:
                item = QTreeWidgetItem(
                    parent_item, [tr(fitting.name), _coefficient(fitting, own=False)]
                )
                item.setData(0, _FITTING, fitting)
                self._groups.setdefault(parent_item, []).append(item)
        self.catalogue.expandAll()
        self.chosen = _tree([tr("Fitting"), tr("Count"), tr("Fitted in"), tr("Value"), tr("Loss")])
        self.chosen.setRootIsDecorated(False)
        self.form = Form(entries_for(Fitting), self._commit)
        self.total = label(wrap=True)
        self.add_button = QPushButton(theme.icon("plus"), tr("&Add to trench"))
        self.remove_button = QPushButton(theme.icon("minus"), tr("&Remove"))
        self.ok_button, cancel = primary_button(tr("OK")), QPushButton(tr("Cancel"))

        left = holding(
            column(
                label(tr("Catalogue"), "section"),
                self.search,
                self.catalogue,
                row(None, self.add_button),
            )
        )
        left.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 48))
        right = column(
            label(self._heading(), "section", wrap=True),
            self.chosen,
            row(self.total, self.remove_button),
            self.form,
        )
        self.total.setMinimumWidth(380)
        self.setLayout(
            column(
                row(left, right, spacing=20),
                row(None, cancel, self.ok_button),
                margin=14,
                spacing=12,
            )
        )
        self.resize(960, 560)
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)

        self.search.textChanged.connect(self._filter)
        self.catalogue.itemSelectionChanged.connect(self._enable)
        self.catalogue.itemDoubleClicked.connect(self._add)
        self.chosen.itemSelectionChanged.connect(self._show_form)
        self.add_button.clicked.connect(self._add)
        self.remove_button.clicked.connect(self._remove)
        self.ok_button.clicked.connect(self._apply)
        cancel.clicked.connect(self.reject)
        document.calculated.connect(self._show_rows)
        self._rebuild(0)
        self.search.setFocus()

    def _heading(self) -> str:
        trench, result = self._trench, self._document.result
        parts = [tr("On trench {id}", id=trench.id), trench.size_label]
        if result:
            got = result.trenches[trench.id]
            parts += [
                units.MASS_FLOW.text(abs(got["mass_flow_kg_s"])),
                units.VELOCITY.text(got["velocity_m_s"]),
            ]
        return ", ".join(parts)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter adds from the catalogue; with Ctrl, or from the trench's list, it is OK."""
        focus = self.focusWidget()
        if event.key() == Qt.Key.Key_Down and focus is self.search:
            self.catalogue.setFocus()
        elif event.key() == Qt.Key.Key_Delete and focus is self.chosen:
            self._remove()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier or focus is self.chosen:
            self._apply()
        elif focus in (self.search, self.catalogue):
            self._add()
        elif isinstance(focus, QPushButton):
            focus.click()

    def _filter(self, text: str) -> None:
        """The first match is selected, ready for Enter."""
        words, first = text.casefold().split(), None
        self.catalogue.clearSelection()
        for group, items in self._groups.items():
            for item in items:
                text = f"{group.text(0)} {item.text(0)}".casefold()
                item.setHidden(not all(word in text for word in words))
            matches = [item for item in items if not item.isHidden()]
            group.setHidden(not matches)
            first = first or next(iter(matches), None)
        if first and words:
            self.catalogue.setCurrentItem(first)

    def _row(self) -> int | None:
        selected = self.chosen.selectedItems()
        return self.chosen.indexOfTopLevelItem(selected[0]) if selected else None

    def _add(self) -> None:
        """Adding the same fitting again counts it up."""
        for item in self.catalogue.selectedItems():
            new = replace(item.data(0, _FITTING), name=item.text(0))
            same = next(
                (i for i, f in enumerate(self.fittings) if replace(f, count=1) == new), None
            )
            if same is None:
                self.fittings.append(new)
            else:
                self.fittings[same] = replace(new, count=self.fittings[same].count + 1)
            self._rebuild(len(self.fittings) - 1 if same is None else same)
            self.search.selectAll()
            if not item.text(1)[-1:].isdigit():  # its value is the user's to type
                editor = self.form.editors["kv_m3_h" if new.law is LossLaw.KV else "zeta"]
                editor.setFocus(Qt.FocusReason.TabFocusReason)

    def _remove(self) -> None:
        if (at := self._row()) is not None:
            del self.fittings[at]
            self._rebuild(min(at, len(self.fittings) - 1))

    def _commit(self, entry: Entry, records: list[Any]) -> None:
        if (at := self._row()) is not None:
            fitting, old = records[0], self.fittings[at]
            is_new_figure = entry.field.name in ("zeta", "law") and fitting != old
            self.fittings[at] = replace(fitting, source="") if is_new_figure else fitting
            self._show_rows()
            self.form.show_records(self._document.project, [self.fittings[at]])

    def _rebuild(self, current: int) -> None:
        self.chosen.clear()
        self._rows = [QTreeWidgetItem(self.chosen) for _ in self.fittings]
        self._show_rows()
        if self._rows:
            self.chosen.setCurrentItem(self._rows[current])
        self._show_form()

    def _show_rows(self) -> None:
        result, side = self._document.result, fields_of(Fitting)["side"]
        losses = [
            fitting_loss_pa(result, self._trench.id, f) if result else math.nan
            for f in self.fittings
        ]
        for at, (fitting, loss_pa) in enumerate(zip(self.fittings, losses, strict=True)):
            texts = (
                fitting.name,
                str(fitting.count),
                side.show(fitting.side),
                _coefficient(fitting),
                units.LOSS.text(loss_pa),
            )
            for place, text in enumerate(texts):
                self._rows[at].setText(place, text)
        total = tr(
            "All fittings in both pipes, at the present flow: {loss}",
            loss=units.LOSS.text(sum(losses)),
        )
        self.total.setText(
            total if losses else tr("Double-click a fitting in the catalogue to add it.")
        )

    def _show_form(self) -> None:
        at = self._row()
        self.form.show_records(
            self._document.project, [] if at is None else [self.fittings[at]], afresh=True
        )
        self._enable()

    def _enable(self) -> None:
        self.add_button.setEnabled(bool(self.catalogue.selectedItems()))
        self.remove_button.setEnabled(self._row() is not None)

    def _apply(self) -> None:
        self.ok_button.setFocus()  # takes over a half-typed value
        if not self.form.has_errors:
            fitted = replace(self._trench, fittings=tuple(self.fittings))
            self._document.edit(
                tr("Change fittings"), self._document.project.with_elements([fitted])
            )
            self.accept()


def _tree(headings: list[str]) -> QTreeWidget:
    tree = QTreeWidget()
    tree.ensurePolished()  # or the first rows are measured without the theme's padding
    tree.setHeaderLabels(headings)
    tree.setIndentation(14)
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return tree


def _coefficient(fitting: Fitting, own: bool = True) -> str:
    """In the catalogue, kv fittings and those without a source leave the value to the user."""
    if fitting.law is LossLaw.KV:
        return f"kv {fitting.kv_m3_h:g} {units.KV.unit}" if own else "kv …"
    return f"ζ {fitting.zeta:g}" if own or fitting.source else "ζ …"
