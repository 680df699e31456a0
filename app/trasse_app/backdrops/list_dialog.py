"""The project's backdrops: their order, names, visibility and opacity."""

import cmath
import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QSlider

from trasse.exchange.backdrops.systems import middle_of
from trasse.model import units
from trasse.model.backdrop import Backdrop, BackdropKind
from trasse.model.errors import InputError
from trasse.model.fields import Number
from trasse.model.text import mark, tr
from trasse_app import theme
from trasse_app.backdrops.number_dialog import ask_number, sentence
from trasse_app.backdrops.tools import BackdropTool, MoveTool, ScaleTool
from trasse_app.dialogs.base import Dialog
from trasse_app.widgets import column, label, push_button, row

if TYPE_CHECKING:
    from trasse_app.editor.view import MapView

_ANGLE = Number(mark("Angle"), "", units.ANGLE, -360, 360)


class BackdropDialog(Dialog):
    """The map shows each change at once. What needs the map or a file closes the dialog like OK,
    and is left in `next_step`. The topmost backdrop comes first in the list."""

    def __init__(self, view: "MapView", add: Callable[[], None]) -> None:
        super().__init__(view)
        self.setWindowTitle(tr("Backdrops"))
        self._view, self._draft = view, list(view.document.project.backdrops[::-1])
        self.next_step: Callable[[], None] | None = None
        self.names, self.note = QListWidget(), label(role="muted", wrap=True)
        self.opacity = QSlider(Qt.Orientation.Horizontal)
        self.names.setSpacing(2)
        self.opacity.setMaximum(100)
        self.opacity.setAccessibleName(tr("Opacity"))
        self._percent = label()
        self._percent.setMinimumWidth(self.fontMetrics().horizontalAdvance("100 % "))
        self.buttons = {
            "scale": push_button(tr("&Scale"), partial(self._use, ScaleTool), "ruler"),
            "move": push_button(tr("&Move"), partial(self._use, MoveTool), "cursor-move"),
            "turn": push_button(tr("&Turn…"), self._turn, "rotate-left"),
            "zoom": push_button(tr("&Zoom to"), self._zoom, "fit-to-screen-outline"),
            "bring": push_button(tr("&Bring here"), self._bring, "target"),
            "up": push_button(tr("&Up"), partial(self._shift, -1), "arrow-up"),
            "down": push_button(tr("&Down"), partial(self._shift, 1), "arrow-down"),
            "remove": push_button(tr("&Remove"), self._remove, "delete-outline"),
        }
        slider = row(label(tr("Opacity")), self.opacity, self._percent, spacing=10)
        left = column(self.names, slider, self.note, spacing=10)
        self.lay_out(
            row(left, column(*self.buttons.values(), None), spacing=12),
            push_button(tr("&Add…"), partial(self._go_on, add), "plus"),
        )
        self.resize(450, 350)
        window = view.window().geometry()  # aside, so that the map can be watched
        self.move(window.right() - self.width() - 12, window.center().y() - self.height() // 2)
        self.names.currentRowChanged.connect(self._show_current)
        self.names.itemChanged.connect(self._take_item)
        self.opacity.valueChanged.connect(lambda percent: self._change(opacity=percent / 100))
        self._list(0)
        self.names.setFocus()

    @property
    def _current(self) -> Backdrop:
        return self._draft[self.names.currentRow()]

    def _list(self, current: int) -> None:
        with QSignalBlocker(self.names):
            self.names.clear()
            for backdrop in self._draft:
                is_picture = backdrop.kind is BackdropKind.PICTURE
                icon = theme.icon("image-outline" if is_picture else "vector-polygon")
                item = QListWidgetItem(icon, backdrop.name, self.names)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                states = Qt.CheckState
                item.setCheckState(states.Checked if backdrop.visible else states.Unchecked)
            self.names.setCurrentRow(min(current, len(self._draft) - 1))
        self._show_current()

    def _show_current(self) -> None:
        self._view.preview_backdrops(tuple(self._draft[::-1]))
        number = self.names.currentRow()
        for widget in (*self.buttons.values(), self.opacity):
            widget.setEnabled(number >= 0)
        self.buttons["up"].setEnabled(number > 0)
        self.buttons["down"].setEnabled(0 <= number < len(self._draft) - 1)
        if number < 0:
            self.note.setText(tr("Add a site plan, an aerial picture, a DXF or a GIS layer."))
            return
        with QSignalBlocker(self.opacity):
            self.opacity.setValue(round(100 * self._current.opacity))
        self._percent.setText(f"{self.opacity.value()} %")
        self.note.setText(
            tr("A tick shows a backdrop, and a double click renames it.")
            if self._current.to_scale
            else tr("Its file gives no scale. Scale it before you draw on it.")
        )

    def _change(self, **changes: Any) -> None:
        self._put(replace(self._current, **changes))

    def _put(self, backdrop: Backdrop) -> None:
        self._draft[self.names.currentRow()] = backdrop
        self._show_current()

    def _take_item(self, item: QListWidgetItem) -> None:
        self.names.setCurrentItem(item)
        is_visible = item.checkState() == Qt.CheckState.Checked
        try:
            self._change(name=item.text().strip(), visible=is_visible)
        except InputError as error:
            item.setText(self._current.name)
            self.note.setText(sentence(error))

    def _shift(self, by: int) -> None:
        number = self.names.currentRow()
        self._draft.insert(number + by, self._draft.pop(number))
        self._list(number + by)

    def _remove(self) -> None:
        del self._draft[self.names.currentRow()]
        self._list(self.names.currentRow())

    def _zoom(self) -> None:
        self._view.zoom_to_backdrops([self._current])

    def _bring(self) -> None:
        if len(corners := self._current.corners()):
            camera = self._view.camera
            self._put(self._current.moved(middle_of(corners), (camera.x_m, camera.y_m)))

    def _turn(self) -> None:
        question = tr("The backdrop turns anticlockwise about its middle.")
        angle_deg = ask_number(self, tr("Turn the backdrop"), question, _ANGLE)
        if angle_deg and len(corners := self._current.corners()):
            middle = middle_of(corners)
            self._put(self._current.moved(middle, middle, cmath.rect(1, math.radians(angle_deg))))

    def _use(self, tool: type[BackdropTool]) -> None:
        self._change(visible=True)
        self._go_on(partial(tool.start, self._view, len(self._draft) - 1 - self.names.currentRow()))

    def _go_on(self, step: Callable[[], None]) -> None:
        self.next_step = step
        self.ok_button.click()

    def apply(self) -> bool:
        document = self._view.document
        project = replace(document.project, backdrops=tuple(self._draft[::-1]))
        document.edit(tr("Change backdrops"), project)
        return True
