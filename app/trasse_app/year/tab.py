"""The year: its totals and charts, its tables, and the consumers' worst hours on the map."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QTabBar, QToolButton

from trasse.design.sheet import Block, Grid, Note, Sheet
from trasse.design.year import sheets
from trasse.design.year.charts import duration_chart, monthly_chart
from trasse.design.year.study import Year, study_year
from trasse.exchange.year_export import write_year
from trasse.model import units
from trasse.model.errors import InputError, Progress
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.dialogs.messages import complain
from trasse_app.dialogs.paths import choose_folder
from trasse_app.editor.overlay import Group, Overlay
from trasse_app.outages.study_tab import StudyTab
from trasse_app.panels.sheet_view import BlocksView
from trasse_app.plots.chart_view import ChartPanel
from trasse_app.widgets import column, holding, row, scrolling, tool_button
from trasse_app.year.setup_dialog import SetupDialog

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

_PAGES = (
    mark("Totals"),
    mark("Charts"),
    mark("Months"),
    mark("Plants and cost"),
    mark("Consumers"),
)


class YearTab(StudyTab[Year]):
    name = mark("Year")

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self.pages, stack = QTabBar(), QStackedWidget()
        self.pages.setDrawBase(False)
        self.totals, self.months, self.plants = BlocksView(), BlocksView(), BlocksView()
        self.charts = ChartPanel(), ChartPanel()
        totals, months, plants = (
            scrolling(holding(column(view, margin=10)))
            for view in (self.totals, self.months, self.plants)
        )
        charts = holding(row(*self.charts, spacing=0))
        for title, page in zip(_PAGES, (totals, charts, months, plants, self.view), strict=True):
            self.pages.addTab(tr(title))
            stack.addWidget(page)
        self.body.addWidget(stack)
        self.export_button = tool_button(tr("Export…"), self._export)
        self.bar.insertWidget(0, self.pages)
        self.bar.insertWidget(self.bar.indexOf(self.print_button), self.export_button)
        self.title.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.title.setProperty("role", "muted")
        self.all_button.hide()
        copy = next(b for b in self.findChildren(QToolButton) if b.text() == tr("Copy"))
        copy.hide()  # Ctrl+C copies any of the tables
        self.pages.currentChanged.connect(stack.setCurrentIndex)

    def work(self, project: Project, case: Any, only: Any, progress: Progress) -> Year:
        return study_year(project, progress=progress)

    def existing(self, only: Sequence[str]) -> list[str]:
        return []

    def ranking(self, study: Year) -> tuple[str, Grid, Sequence[Sequence[Ref]]]:
        warnings = [Note(text, is_warning=True) for text in sheets.warnings_of(study)]
        method = " ".join([sheets.basis_text(study.climate), *sheets.method_notes(study)])
        totals: list[Block] = [sheets.key_figures(study), *warnings, Note(method)]
        self.totals.show_blocks(totals)
        self.months.show_blocks([sheets.month_grid(study)])
        self.plants.show_blocks([sheets.plant_grid(study), sheets.cost_grid(study)])
        for panel, chart in zip(self.charts, (monthly_chart, duration_chart), strict=True):
            panel.show_chart(chart(study))
        climate, grid = study.climate, sheets.consumer_grid(study)
        weather = tr("Synthetic climate") if climate.is_synthetic else tr("Outdoor series")
        parts = [weather if climate.is_by_weather else tr("Duration curve")]
        parts += [tr("Warnings: {count}", count=len(warnings))] * bool(warnings)
        return "  ·  ".join(parts), grid, [[Ref(Kind.CONSUMER, row[0])] for row in grid.rows]

    def show_chosen(self, study: Year) -> Overlay:
        refs = [Ref(Kind.CONSUMER, name) for name in study.design.consumers.ids]
        worst, cools = study.worst, study.project.settings.cooling
        short = [ref for ref, hours in zip(refs, worst.short_hours, strict=True) if hours]
        return Overlay(
            tr("Warmest arrival") if cools else tr("Coldest arrival"),
            units.TEMPERATURE,
            dict(zip(refs, worst.arrival_c.tolist(), strict=True)),
            groups=(Group(tr("short at times"), theme.current().error, short),),
        )

    def sheet(self, study: Year) -> Sheet:
        return sheets.year_sheet(study)

    def _edit_setup(self) -> None:
        before = self.document.project
        self.workspace.run(SetupDialog(self.document, self))
        if self.document.project is not before:
            self.run(None)

    def _export(self) -> None:
        try:
            if self.study and (folder := choose_folder(self, tr("Export the year's tables"))):
                write_year(self.study, folder)
        except InputError as error:
            complain(self, tr("The tables were not written."), error)
