"""The sites for bypasses, ranked and on the map."""

from collections.abc import Sequence
from typing import Any

from trasse.design.heat_storage.capacity_sheet import (
    listed_sites,
    site_blocks,
    site_grid,
    site_summary,
)
from trasse.design.heat_storage.figures import ENERGY
from trasse.design.heat_storage.study import StorageStudy, study_storage
from trasse.design.sheet import Grid, Sheet
from trasse.model.errors import Progress
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.editor.overlay import Group, Overlay
from trasse_app.outages.study_tab import StudyTab


class SitesTab(StudyTab[StorageStudy]):
    name = mark("Bypass sites")
    _known: StorageStudy | None = None

    def show_study(self, study: StorageStudy) -> None:
        """Of the project as it is."""
        self._known = study
        self.run(None)
        self._known = None

    def work(self, project: Project, case: Any, only: Any, progress: Progress) -> StorageStudy:
        return self._known or study_storage(project, progress)

    def existing(self, only: Sequence[str]) -> list[str]:
        return []

    def ranking(self, study: StorageStudy) -> tuple[str, Grid, Sequence[Sequence[Ref]]]:
        nodes = [[Ref(Kind.NODE, n) for n in site.flows_kg_s] for site in listed_sites(study)]
        return site_summary(study), site_grid(study), nodes

    def show_chosen(self, study: StorageStudy) -> Overlay:
        self.all_button.hide()
        stored_j = {
            Ref(Kind.NODE, n): site.stored_j for site in study.sites for n in site.flows_kg_s
        }
        chosen = [Ref(Kind.NODE, node) for node in study.flows_kg_s]
        groups = (Group(tr("chosen"), theme.current().error, chosen),)
        return Overlay(tr("One bypass stores"), ENERGY, stored_j, groups=groups)

    def sheet(self, study: StorageStudy) -> Sheet:
        return Sheet(tr(self.name), site_blocks(study, len(study.sites) + 1))

    def _edit_setup(self) -> None:
        from trasse_app.heat_storage.commands import study_heat_storage

        study_heat_storage(self.workspace)
