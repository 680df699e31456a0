"""The pressure diagram under the map. Its cursor and the map's pointer follow each other."""

import math
from itertools import accumulate, pairwise

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedLayout, QToolButton, QWidget

from trasse.design.profile import Profile, pressure_profile
from trasse.design.routes import route_to
from trasse.model import units
from trasse.model.drawing import foot_on
from trasse.model.elements import Point
from trasse.model.errors import InputError
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr
from trasse_app.editor.view import MapView
from trasse_app.plots.chart_view import ChartView, Legend
from trasse_app.plots.pressure_chart import pressure_chart
from trasse_app.widgets import column, holding, label, row, tool_button


class DiagramPanel(QWidget):
    """`consumer` is the one that the user chose; None follows the critical one. `profile` is
    None unless it belongs to the current results."""

    profile_changed = Signal()

    def __init__(self, view: MapView) -> None:
        super().__init__()
        self._map, self._document = view, view.document
        self.consumer: str | None = None
        self.profile: Profile | None = None
        self.chart, self.legend = ChartView(), Legend()
        self.title, self.notice = label(), label(role="muted", wrap=True)
        self.title.setMinimumWidth(100)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.critical_button = tool_button(
            tr("Follow the critical consumer"), lambda: self.show_consumer(None)
        )
        self.fit_button = tool_button(tr("Reset axes"), self.chart.fit)
        self.print_button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar = row(self.title, self.critical_button, self.fit_button, self.print_button)
        bar.setStretch(0, 1)
        bar.setContentsMargins(10, 1, 4, 1)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.notice)
        self._pages.addWidget(
            holding(column(bar, row(self.chart, self.legend, spacing=0), spacing=0))
        )
        self.chart.hovered.connect(self._show_cursor)
        self.chart.picked.connect(self._pick)
        view.pointer_moved.connect(self._follow_map)
        self._document.changed.connect(self.refresh)
        self._document.calculated.connect(self.refresh)
        self._document.picked.connect(self._follow_selection)
        self.refresh()

    def show_consumer(self, consumer: str | None) -> None:
        self.consumer = consumer
        self.refresh()
        self.chart.fit()

    def _follow_selection(self) -> None:
        selection = self._document.selection
        is_one = len(selection) == 1 and selection[0].kind is Kind.CONSUMER
        if is_one and selection[0].id != self.consumer:
            self.show_consumer(selection[0].id)

    def refresh(self) -> None:
        document, self.profile = self._document, None
        if self.consumer not in document.project.consumers:
            self.consumer = None
        if document.result is None:
            self.notice.setText(str(document.failure or tr("Calculating…")))
        else:
            try:
                self.profile = pressure_profile(
                    document.result, route_to(document.result, self.consumer)
                )
            except InputError as error:
                self.notice.setText(str(error))
        if profile := self.profile:
            is_critical = profile.consumer == profile.result.critical_consumer
            title = tr("{plant} to {consumer}", plant=profile.plant, consumer=profile.consumer)
            self.title.setText(title + (tr(", the critical consumer") if is_critical else ""))
            self.critical_button.setVisible(self.consumer is not None)
            self.chart.show_chart(pressure_chart(profile))
            self._show_cursor(None)
        self._pages.setCurrentIndex(1 if self.profile else 0)
        self._map.show_route(self.profile.route if self.profile else None)
        self.profile_changed.emit()

    def _trench_at(self, profile: Profile, chainage_m: float) -> int:
        """Its number on the route."""
        return int(
            np.clip(
                np.searchsorted(profile.chainage_m, chainage_m) - 1, 0, len(profile.rating_pa) - 1
            )
        )

    def _line(self, profile: Profile, number: int) -> tuple[list[Point], list[float]]:
        """A trench's drawing away from the plant, and the chainage of each of its points."""
        project = profile.result.project
        line = project.polyline(project.trenches[profile.trench_ids[number]])[
            :: int(profile.route.sign[number])
        ]
        drawn_m = np.array([0.0, *accumulate(math.dist(a, b) for a, b in pairwise(line))])
        first_m, last_m = profile.chainage_m[number : number + 2]
        return line, (first_m + (last_m - first_m) * drawn_m / (drawn_m[-1] or 1.0)).tolist()

    def _follow_map(self) -> None:
        profile, view, chainage_m = self.profile, self._map, None
        if profile is None or not self.isVisible():
            return
        anchor = (
            None
            if view.pointer is None
            else view.drawing.snap(view.camera.point(view.pointer), view.reach_m)
        )
        if anchor and anchor.on:
            ids = profile.node_ids if anchor.on.kind is Kind.NODE else profile.trench_ids
            if anchor.on.id in ids and anchor.on.kind is Kind.NODE:
                chainage_m = float(profile.chainage_m[ids.index(anchor.on.id)])
            elif anchor.on.id in ids:
                step = ids.index(anchor.on.id)
                line, chainages = self._line(
                    profile, step + int((profile.route.links[step:] < 0).argmax())
                )
                _, i, foot = foot_on(line, anchor.point)
                share = math.dist(line[i], foot) / (math.dist(line[i], line[i + 1]) or 1.0)
                chainage_m = chainages[i] + share * (chainages[i + 1] - chainages[i])
        self._show_cursor(chainage_m, marks_map=False)

    def _show_cursor(self, chainage_m: float | None, marks_map: bool = True) -> None:
        profile, chart = self.profile, self.chart.chart
        if profile is None or chart is None:
            return
        self.chart.show_cursor(chainage_m)
        if chainage_m is None or not profile.trench_ids:
            self.legend.show_rows(
                tr("Point at the route for values"), [(s, "") for s in chart.series]
            )
            self._map.show_marker(None)
            return
        number = self._trench_at(profile, chainage_m)
        lines = (profile.supply_pa, profile.return_pa, profile.rest_pa, profile.boiling_pa)
        values = [units.PRESSURE.text(profile.at(line, chainage_m)) for line in lines]
        values.append(units.LENGTH.text(profile.at(profile.height_m, chainage_m)))
        values.append(units.PRESSURE.text(profile.rating_pa[number]))
        title = tr(
            "Locally at {at}, in {id}",
            at=units.LENGTH.text(chainage_m),
            id=profile.trench_ids[number],
        )
        self.legend.show_rows(title, list(zip(chart.series, values, strict=True)))
        line, chainages = self._line(profile, number)
        x_m, y_m = (
            float(np.interp(chainage_m, chainages, axis)) for axis in zip(*line, strict=True)
        )
        self._map.show_marker((x_m, y_m) if marks_map else None)

    def _pick(self, chainage_m: float) -> None:
        if (profile := self.profile) and profile.trench_ids:
            self._document.select(
                [Ref(Kind.TRENCH, profile.trench_ids[self._trench_at(profile, chainage_m)])]
            )
