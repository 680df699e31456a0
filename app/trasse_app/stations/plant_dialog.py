"""The plants' heating curves, their limits, and the order in which they come in."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QTabWidget, QTreeWidgetItem, QWidget

from trasse.design.sheet import Block, Note, Sheet
from trasse.design.stations.chapter import curve_blocks, plant_grid
from trasse.design.stations.coverage import coverage, coverage_blocks, in_order
from trasse.design.stations.curves import (
    Needs,
    curve_chart,
    curve_notes,
    needs_of,
    proposed_curve,
    source_of,
    with_curve,
    with_supply,
)
from trasse.model import units
from trasse.model.consumer_type import Table
from trasse.model.fields import Rows, fields_of
from trasse.model.plant import Plant
from trasse.model.project import Project
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.steady.network import gather
from trasse_app.dialogs.base import Dialog
from trasse_app.dialogs.print_preview import preview_sheet
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob, watch
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Form
from trasse_app.panels.rows_editor import RowsEditor
from trasse_app.panels.sheet_view import BlocksView
from trasse_app.plots.chart_view import ChartPanel
from trasse_app.plots.point_editor import PointEditor
from trasse_app.widgets import column, holding, label, plain_tree, push_button, row, scrolling

_INPUTS = ("mode", "order", "heat_w", "mass_flow_kg_s", "max_heat_w", "lowers_supply")
_CURVE, _COVERAGE = range(2)


class PlantDialog(Dialog):
    """It works on copies of all plants, and OK is one undo step. `plant` is the current one."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Plants"))
        self._document, self._settings = document, document.project.settings
        self._network = document.result.network if document.result else gather(document.project)
        self.plants = dict(document.project.plants)
        first = source_of(self._network)
        self._name = next(iter(document.selected(Kind.PLANT)), first.id if first else "")
        self._needs: dict[tuple[str, float], Needs] = {}
        self._job = LatestJob(self)
        self._job.succeeded.connect(self._take_coverage)
        self._job.failed.connect(lambda error: self._take_coverage([Note(repr(error), True)]))
        self.finished.connect(self._job.cancel)
        self.form = Form(entries_for(Plant, *_INPUTS, "supply_c", "max_supply_c"), self._commit)
        self.curve_form = Form(entries_for(Plant, "heating_curve"), self._commit)
        for form in (self.form, self.curve_form):
            form.refused.connect(self._show_coverage)
        self._build()
        self._show(afresh=True)

    @property
    def plant(self) -> Plant:
        return self.plants[self._name]

    @property
    def project(self) -> Project:
        return self._document.project.with_elements(self.plants.values())

    @property
    def needs(self) -> Needs:
        if (key := (self._name, self.plant.supply_c)) not in self._needs:
            self._needs[key] = needs_of(self._network, self.plant)
        return self._needs[key]

    def _build(self) -> None:
        width_of_x = self.fontMetrics().horizontalAdvance("x")
        self.list = plain_tree([tr("Plant"), tr("Order"), tr("Limit, kW")])
        self.list.setRootIsDecorated(False)
        self.list.currentItemChanged.connect(self._choose)
        self._title = label(role="title", wrap=True)
        order = tr(
            "The plant that holds the pressure and those that come in by order give their output "
            "one after the other, the lowest number first."
        )
        self._order_hint = label(order, "muted", wrap=True)
        several = len(self.plants) > 1
        self.notes = BlocksView()
        left = holding(
            column(self.list, self._title, self.form, self._order_hint, self.notes, None)
        )
        self.list.setVisible(several)
        self.list.setFixedHeight(
            (min(len(self.plants), 7) + 1) * (self.fontMetrics().height() + 10)
        )
        self._order_hint.setVisible(several)
        inputs = scrolling(left)
        inputs.setFixedWidth(46 * width_of_x)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._curve_page(width_of_x), tr("Heating curve"))
        self.tabs.setTabVisible(_CURVE, not self._settings.cooling)
        self.coverage, self._bar = BlocksView(), QProgressBar(textVisible=False)
        self._bar.setFixedHeight(6)
        self._job.progressed.connect(lambda share: self._bar.setValue(round(100 * share)))
        page = column(self._bar, scrolling(self.coverage))
        page.setContentsMargins(0, 8, 0, 0)
        self.tabs.addTab(holding(page), tr("Who covers what"))
        self.tabs.setCurrentIndex(_COVERAGE if self._settings.cooling else _CURVE)
        self.tabs.currentChanged.connect(self._show_coverage)
        self.print_button = push_button(tr("&Print…"), self._print, "printer-outline")
        self.lay_out(row(inputs, self.tabs, spacing=16), self.print_button)
        self.fit(1260, 680)

    def _curve_page(self, width_of_x: int) -> QWidget:
        field, table = fields_of(Plant)["heating_curve"], self.curve_form.editors["heating_curve"]
        assert isinstance(field, Rows) and isinstance(table, RowsEditor)
        self.editor = PointEditor(field)
        self.editor.setAccessibleName(tr(field.label))
        self.editor.edited.connect(self._take_curve)
        self.editor.current_changed.connect(table.selectRow)
        table.currentCellChanged.connect(
            lambda row: self.editor.choose(row) if table.hasFocus() else None
        )
        self._chart = ChartPanel(self.editor)
        self.propose_button = push_button(tr("P&ropose a curve"), self._propose)
        self.clear_button = push_button(tr("&Constant supply"), lambda: self._take_curve(None))
        keys = tr(
            "Drag a point. Double-click adds one, and right-click removes one.\n\n"
            "Keys: arrows move, finer with Shift; Page Up and Down choose; Ins adds; Del removes."
        )
        self.share_button = push_button(tr("&Same for all plants"), self._share)
        buttons = column(self.propose_button, self.clear_button, self.share_button, spacing=4)
        side = column(buttons, self.curve_form, spacing=8)
        side.addWidget(label(keys, "muted", wrap=True))
        side.addStretch(1)
        points = scrolling(holding(side))
        points.setFixedWidth(30 * width_of_x)
        page = row(self._chart, points, spacing=14)
        page.setContentsMargins(0, 8, 0, 0)
        return holding(page)

    def _choose(self, item: QTreeWidgetItem) -> None:
        self._name = item.text(0)
        self.editor.choose(-1)
        self._show(afresh=True)

    def _commit(self, entry: Entry, records: list[Any]) -> None:
        plant = records[0]
        if entry.field.name == "heating_curve":
            plant = with_curve(self.plant, plant.heating_curve, self._settings)
        elif entry.field.name == "supply_c" and not self._settings.cooling:
            plant = with_supply(self.plant, plant.supply_c, self._settings)
        self.plants[self._name] = plant
        self._show()

    def _take_curve(self, curve: Table | None) -> None:
        self.plants[self._name] = with_curve(self.plant, curve, self._settings)
        self._show(afresh=True)

    def _propose(self) -> None:
        self._take_curve(proposed_curve(self.plant, self.needs))
        self.editor.setFocus()

    def _share(self) -> None:
        curve, supply_c = self.plant.heating_curve, self.plant.supply_c
        for name, plant in self.plants.items():
            self.plants[name] = replace(plant, heating_curve=curve, supply_c=supply_c)
        self._show()

    def _show(self, afresh: bool = False) -> None:
        plant, project = self.plant, self.project
        self._title.setText(plant.id)
        self._list(project)
        for form in (self.form, self.curve_form):
            form.show_records(project, [plant], afresh)
        self.clear_button.setEnabled(plant.heating_curve is not None)
        self.share_button.setVisible(len(self.plants) > 1)
        self.share_button.setEnabled(
            len({(other.heating_curve, other.supply_c) for other in self.plants.values()}) > 1
        )
        if not self._settings.cooling:
            chart = curve_chart(plant, self.needs)
            self._chart.show_key(chart)
            self.editor.show_points(chart, plant.heating_curve)
            self.notes.show_blocks(curve_notes(plant, self.needs))
        self._show_coverage()

    def _list(self, project: Project) -> None:
        self.list.blockSignals(True)
        for number, plant in enumerate(in_order(project)):
            item = self.list.topLevelItem(number) or QTreeWidgetItem(self.list)
            has_order = fields_of(Plant)["order"].counts_for(plant)
            limit = "" if plant.max_heat_w is None else units.HEAT.number(plant.max_heat_w)
            for place, text in enumerate((plant.id, str(plant.order) if has_order else "–", limit)):
                item.setText(place, text)
            for place in (1, 2):
                item.setTextAlignment(
                    place, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                )
            if plant.id == self._name:
                self.list.setCurrentItem(item)
        self.list.blockSignals(False)

    @property
    def _has_errors(self) -> bool:
        return self.form.has_errors or self.curve_form.has_errors

    def _show_coverage(self) -> None:
        """It is calculated only while it is in sight."""
        self._job.cancel()
        self.print_button.setEnabled(not self._has_errors)
        if self._has_errors:
            self._take_coverage([Note(tr("Correct the marked value."), is_warning=True)])
        elif self.tabs.currentIndex() == _COVERAGE:
            project = self.project
            self.coverage.show_blocks([Note(tr("Calculating…"))])
            self._bar.show()
            self._job.start(lambda progress: coverage_blocks(coverage(project, progress)))

    def _take_coverage(self, blocks: list[Block]) -> None:
        self._bar.hide()
        self.coverage.show_blocks(blocks)

    def _print(self) -> None:
        project = self.project
        if cover := watch(self, tr("Calculating…"), lambda progress: coverage(project, progress)):
            curves = curve_blocks(self._network, cover.plants)
            blocks = [plant_grid(cover.plants), *curves, *coverage_blocks(cover)]
            preview_sheet(self, Sheet(tr("Plants"), blocks), project)

    def apply(self) -> bool:
        if self.curve_form.has_errors:
            self.tabs.setCurrentIndex(_CURVE)
        if not self._has_errors:
            self._document.edit(tr("Change plants"), self.project)
        return not self._has_errors
