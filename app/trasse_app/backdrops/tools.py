"""The tools that scale and move a backdrop."""

import math
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter

from trasse.model import units
from trasse.model.backdrop import Backdrop
from trasse.model.elements import Point
from trasse.model.errors import InputError
from trasse.model.fields import Number
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.backdrops.number_dialog import ask_number
from trasse_app.dialogs.messages import complain
from trasse_app.editor.painting import pen
from trasse_app.editor.select_tool import SelectTool
from trasse_app.editor.tool import Tool

if TYPE_CHECKING:
    from trasse_app.editor.view import MapView

_DISTANCE = Number(mark("True distance"), "", units.LENGTH, 0.01, 1e6)


class BackdropTool(Tool):
    """Works on one backdrop, from a first point to a second. Undo may take that backdrop away."""

    def __init__(self, view: "MapView") -> None:
        super().__init__(view)
        self._row, self._name = 0, ""
        self._first: Point | None = None
        self._second: Point | None = None

    @classmethod
    def start(cls, view: "MapView", row: int) -> None:
        view.use(cls)
        assert isinstance(view.tool, cls)
        view.tool._row, view.tool._name = row, view.document.project.backdrops[row].name
        view.hint_changed.emit()

    def _backdrop(self) -> Backdrop | None:
        there = self.document.project.backdrops[self._row : self._row + 1]
        return next((one for one in there if one.name == self._name), None)

    def _with(self, backdrop: Backdrop) -> tuple[Backdrop, ...]:
        before = self.document.project.backdrops
        return (*before[: self._row], backdrop, *before[self._row + 1 :])

    def _commit(self, text: str, backdrop: Backdrop) -> None:
        self.document.edit(text, replace(self.document.project, backdrops=self._with(backdrop)))

    def cancel(self) -> bool:
        had_begun, self._first, self._second = self._first is not None, None, None
        return had_begun


class ScaleTool(BackdropTool):
    @property
    def hint(self) -> str:
        if self._first is None:
            return tr("To scale the backdrop, click one end of a distance that you know.")
        return tr("Click the other end. The wheel zooms, and Esc starts again.")

    def press(self, event: QMouseEvent) -> None:
        point = self.view.camera.point(event.position())
        if self._first is None:
            self._first = point
        elif math.dist(self._first, point) > self.view.reach_m:
            self._second = point

    def release(self, event: QMouseEvent) -> None:
        if (backdrop := self._backdrop()) is None:
            self.view.use(SelectTool)
        elif self._first and self._second:
            self._scale(backdrop, self._first, self._second)

    def _scale(self, backdrop: Backdrop, first: Point, second: Point) -> None:
        view, now_m = self.view, math.dist(first, second)
        question = tr("How far apart are the two points in truth?")
        if backdrop.to_scale:
            question += " " + tr("Now they are {now} apart.", now=units.LENGTH.short(now_m))
        if self.document.project.nodes:
            question += " " + tr("Only the backdrop is scaled; the network keeps its size.")
        distance_m = ask_number(view, tr("Scale the backdrop"), question, _DISTANCE)
        self.cancel()
        if distance_m is None:
            return
        try:
            self._commit(tr("Scale backdrop"), backdrop.scaled(first, second, distance_m))
        except InputError as error:
            complain(view, tr("Nothing was changed."), error)
            return
        view.zoom(now_m / distance_m, view.camera.pixel(first))
        view.use(SelectTool)

    def step_back(self) -> bool:
        return self.cancel()

    def paint(self, painter: QPainter) -> None:
        if self._first is None:
            return
        first = self.view.camera.pixel(self._first)
        second = self.view.camera.pixel(self._second) if self._second else self.view.pointer
        ends = [first] if second is None else [first, second]
        for colour, width in ((theme.current().base, 4.0), (theme.current().accent, 1.8)):
            painter.setPen(pen(colour, width))
            painter.drawPolyline(ends)
            for end, arm in product(ends, (QPointF(8, 0), QPointF(0, 8))):
                painter.drawLine(end - arm, end + arm)


class MoveTool(BackdropTool):
    cursor = Qt.CursorShape.SizeAllCursor

    @property
    def hint(self) -> str:
        return tr("Drag the backdrop to its place; it snaps to nodes. Esc ends.")

    def press(self, event: QMouseEvent) -> None:
        if self._backdrop() is None:
            self.view.use(SelectTool)
        else:
            self._first = self.view.camera.point(event.position())

    def _moved(self, event: QMouseEvent) -> Backdrop | None:
        view, backdrop = self.view, self._backdrop()
        if self._first is None or backdrop is None:
            return None
        point = view.camera.point(event.position())
        if point == self._first:
            return backdrop
        nodes, reach_m = view.drawing.nodes, view.reach_m
        near = nodes[(abs(nodes - point) < reach_m).all(axis=1)].tolist()
        x_m, y_m = min(near, key=lambda node: math.dist(node, point), default=point)
        return backdrop.moved(self._first, (x_m, y_m))

    def move(self, event: QMouseEvent) -> None:
        if moved := self._moved(event):
            self.view.preview_backdrops(self._with(moved))

    def release(self, event: QMouseEvent) -> None:
        moved = self._moved(event)
        self.cancel()
        if moved:
            self._commit(tr("Move backdrop"), moved)

    def cancel(self) -> bool:
        self.view.preview_backdrops(None)
        return super().cancel()
