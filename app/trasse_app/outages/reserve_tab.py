"""The reserve of nodes, with what limits each."""

import math
from collections.abc import Sequence
from typing import Any

from trasse.design.outages.reserve import ReserveStudy, study_reserve
from trasse.design.outages.reserve_sheets import (
    limit_text,
    reserve_grid,
    reserve_rules,
    reserve_sheet,
)
from trasse.design.sheet import Grid, Sheet
from trasse.model import units
from trasse.model.errors import Progress
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.editor.overlay import Group, Overlay
from trasse_app.outages.study_tab import StudyTab


class ReserveTab(StudyTab[ReserveStudy]):
    name = mark("Reserve")

    def work(self, project: Project, case: Any, only: Any, progress: Progress) -> ReserveStudy:
        return study_reserve(project, case, nodes=only, progress=progress)

    def existing(self, only: Sequence[str]) -> list[str]:
        return [name for name in only if name in self.document.project.nodes]

    def ranking(self, study: ReserveStudy) -> tuple[str, Grid, Sequence[Sequence[Ref]]]:
        case = [tr("Load case {case}.", case=study.case.name)] if study.case else []
        elements = {one.node: [Ref(Kind.NODE, one.node)] for one in study.reserves}
        for consumer in study.project.consumers.values():
            elements.get(consumer.node, []).append(Ref(Kind.CONSUMER, consumer.id))
        text = " ".join([*case, *reserve_rules(study)])
        return text, reserve_grid(study, study.reserves), list(elements.values())

    def show_chosen(self, study: ReserveStudy) -> Overlay:
        self.all_button.setVisible(len(study.reserves) < len(study.project.nodes))
        heat_w = {Ref(Kind.NODE, one.node): one.heat_w for one in study.reserves}
        unlimited = [ref for ref, value in heat_w.items() if math.isinf(value)]
        groups = [Group(tr("no limit"), theme.current().muted, unlimited)]
        if self.chosen is not None and (one := study.reserves[self.chosen]).element:
            text = tr("Limits {node}: {limit}", node=one.node[:20], limit=limit_text(one))
            groups.insert(0, Group(text, theme.current().error, [one.element]))
        return Overlay(tr("Reserve"), units.HEAT, heat_w, groups=tuple(groups))

    def sheet(self, study: ReserveStudy) -> Sheet:
        return reserve_sheet(study)
