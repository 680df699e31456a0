"""The ranking of outages, and beside it the chosen one's valves and consumers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QModelIndex

from trasse.design.outages import outage_sheets as sheets
from trasse.design.outages.isolation import with_case_of
from trasse.design.outages.study import Outage, OutageStudy, study_outages
from trasse.design.sheet import Grid, Sheet
from trasse.model import units
from trasse.model.errors import Progress
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.editor.overlay import Group, Overlay
from trasse_app.outages.study_tab import StudyTab
from trasse_app.panels.sheet_view import GridView
from trasse_app.widgets import column, holding, label, set_style_property, tool_button

if TYPE_CHECKING:
    from trasse_app.window.workspace import Workspace

_COLD, _SHORT, _VALVE = "#2f7fe0", "#a9d3f5", "#f2b134"


class OutageTab(StudyTab[OutageStudy]):
    name = mark("Outages")

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self.story, self.consumers = label(wrap=True), GridView()
        self.story.setMargin(6)
        self.keep_button = tool_button(tr("Keep as load case"), self._keep)
        self.bar.insertWidget(1, self.keep_button)
        self.body.addWidget(holding(side := column(self.story, self.consumers, None, spacing=0)))
        side.setStretch(1, 100)
        self.body.setSizes([700, 330])
        self.consumers.clicked.connect(self._reveal)

    def work(self, project: Project, case: Any, only: Any, progress: Progress) -> OutageStudy:
        return study_outages(project, case, trenches=only, progress=progress)

    def existing(self, only: Sequence[str]) -> list[str]:
        return [name for name in only if name in self.document.project.trenches]

    def ranking(self, study: OutageStudy) -> tuple[str, Grid, Sequence[Sequence[Ref]]]:
        case = [tr("Load case {case}.", case=study.case.name)] if study.case else []
        warnings = list(sheets.warnings_of(study))
        set_style_property(self.title, "role", "warning" if warnings else "")
        text = " ".join([*case, sheets.isolation_text(study), *warnings])
        return text, sheets.ranking(study, study.outages), [o.elements for o in study.outages]

    def show_chosen(self, study: OutageStudy) -> Overlay:
        outage = None if self.chosen is None else study.outages[self.chosen]
        grid = sheets.losers(outage) if outage else Grid("", (), ())
        self.consumers.show_grid(grid)
        self.consumers.setVisible(bool(grid.rows))
        self.keep_button.setVisible(bool(outage and outage.valves))
        self.all_button.setVisible(bool(outage) or not study.is_whole)
        if outage is None:
            rules = list(sheets.rules_of(study))[1:]
            self.story.setText(tr("Click a row to see who goes cold.") + "\n\n" + " ".join(rules))
            set_style_property(self.story, "role", "muted")
            return _of_all(study)
        story = list(sheets.story_of(study, outage))
        self.story.setText(" ".join(note.text for note in story) or sheets.name_of(outage))
        set_style_property(self.story, "role", "warning" * any(n.is_warning for n in story))
        return _of_one(outage)

    def sheet(self, study: OutageStudy) -> Sheet:
        if self.chosen is not None:
            study = replace(study, is_whole=False, outages=[study.outages[self.chosen]])
        return sheets.outage_sheet(study)

    def _reveal(self, index: QModelIndex) -> None:
        self.document.select([Ref(Kind.CONSUMER, self.consumers.grid.rows[index.row()][0])])

    def _keep(self) -> None:
        if (study := self.study) and self.chosen is not None:
            failure = study.outages[self.chosen].failure
            project = with_case_of(self.document.project, failure, study.case)
            self.document.edit(tr("Add load case"), project)
            self.document.choose_case(project.cases[-1].name)
            self.workspace.show_tab(self.workspace.tabs.indexOf(self.workspace.findings))


def _of_all(study: OutageStudy) -> Overlay:
    """A plant has the figure of the worst among its own and its pumps' outages."""
    lost_w = {ref: one.lost_w for one in reversed(study.outages) for ref in one.elements}
    unsolved = [ref for one in study.outages if one.loss.unsolved for ref in one.elements]
    groups = (Group(tr("no solution"), theme.current().error, unsolved),)
    return Overlay(tr("Lost heat"), units.HEAT, lost_w, groups=groups)


def _of_one(outage: Outage) -> Overlay:
    groups = (
        Group(tr("Out of service"), theme.current().error, outage.elements),
        Group(tr("Valve to close"), _VALVE, [Ref(Kind.VALVE, name) for name in outage.valves]),
        Group(tr("Cut off"), _COLD, [Ref(Kind.CONSUMER, name) for name in outage.cut_off]),
        Group(tr("Short"), _SHORT, [Ref(Kind.CONSUMER, name) for name in outage.short]),
    )
    lost_w = {Ref(Kind.CONSUMER, name): w for name, w in (outage.cut_off | outage.short).items()}
    return Overlay(tr("Lost heat"), units.HEAT, lost_w, groups=groups)
