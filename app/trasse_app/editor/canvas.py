"""The map as a picture: what is shown, and through which camera."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QWidget

from trasse.design.routes import Route, route_to
from trasse.model.findings import Severity
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr
from trasse.physics.arrays import Mask
from trasse_app import theme
from trasse_app.document.document import Document
from trasse_app.editor import legend, painting
from trasse_app.editor.camera import Camera
from trasse_app.editor.colouring import ColourBy, colour
from trasse_app.editor.geometry import Geometry
from trasse_app.editor.labels import paint_labels
from trasse_app.editor.scene import Frame, Layers, Scene

_SETTLE_MS = 150


class MapCanvas(QWidget):
    """The network is painted into a picture, which is kept until the scene or the camera changes.
    While the camera moves, a crowded picture is a draft without smoothing and labels."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.camera = Camera()
        self.colour_by, self.layers = ColourBy.DIAMETER, Layers()
        self._route: Route | None = None
        self._drawing = Geometry(document.project)
        self._scene: Scene | None = None
        self._picture: QPixmap | None = None
        self._keeps_fitting = False
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self._repaint)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 180)
        document.changed.connect(self._rebuild)
        document.calculated.connect(self._rebuild)
        document.selection_changed.connect(self._reselect)

    @property
    def drawing(self) -> Geometry:
        if self._drawing.project is not self.document.project:
            self._drawing = Geometry(self.document.project)
        return self._drawing

    @property
    def scene(self) -> Scene:
        if self._scene is None:
            geometry, document = self.drawing, self.document
            result = document.result
            has_path = result is not None and result.critical_consumer is not None
            errors = (f.ref for f in document.findings if f.severity is Severity.ERROR)
            self._scene = Scene(
                geometry,
                result,
                colour(self.colour_by, geometry, result),
                self.layers,
                geometry.marked(document.selection),
                geometry.marked(ref for ref in errors if ref),
                self._trenches_on(route_to(result) if result and has_path else None),
                self._trenches_on(self._route if result else None),
            )
        return self._scene

    def _trenches_on(self, route: Route | None) -> Mask:
        marked = np.zeros(len(self.drawing.ids[Kind.TRENCH]), bool)
        if route:
            marked[route.trenches] = True
        return marked

    def show_style(self, colour_by: ColourBy, layers: Layers) -> None:
        self.colour_by, self.layers = colour_by, layers
        self._rebuild()

    def show_route(self, route: Route | None) -> None:
        self._route = route
        self._rebuild()

    def look_through(self, camera: Camera) -> None:
        self.camera, self._keeps_fitting = (
            replace(camera, width=self.width(), height=self.height()),
            False,
        )
        self._settling.start()
        self._repaint()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        self.look_through(
            self.camera.zoomed(factor, QRectF(self.rect()).center() if about is None else about)
        )

    def zoom_to_fit(self) -> None:
        """It stays fitted while the window is laid out or resized, until the user moves on."""
        inset = legend.legend_box(self.scene, QFontMetricsF(self.font())).right()
        self.look_through(self.camera.fitted(self.drawing.all_points(), 100.0, inset))
        self._keeps_fitting = True

    def zoom_to(self, refs: Iterable[Ref]) -> None:
        if len(points := self.drawing.points_of(refs)):
            around_m = 4 * min(self.drawing.typical_length_m, 100.0)
            self.look_through(self.camera.fitted(points, max(around_m, 10.0)))

    def _rebuild(self) -> None:
        self._scene = None
        if self.document.undo_stack.count() or not self.document.project.nodes:
            self._keeps_fitting = False
        self._repaint()

    def _reselect(self) -> None:
        if self._scene:
            self._scene = replace(
                self._scene, selected=self.drawing.marked(self.document.selection)
            )
        self._repaint()

    def _repaint(self) -> None:
        self._picture = None
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        keeps_fitting = self._keeps_fitting
        self.look_through(self.camera)
        if keeps_fitting:
            self.zoom_to_fit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._rebuild()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._picture is None or self._picture.devicePixelRatio() != self.devicePixelRatioF():
            self._picture = self._paint_picture()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint_overlay(painter)

    def paint_overlay(self, painter: QPainter) -> None:
        """What changes with every move of the pointer."""

    def _paint_picture(self) -> QPixmap:
        scene, colours = self.scene, theme.current()
        frame = Frame(scene, self.camera)
        is_draft = self._settling.isActive() and len(frame.visible) > painting.SMOOTH_UP_TO
        picture = QPixmap(self.size() * self.devicePixelRatioF())
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(QColor(colours.base))
        with QPainter(picture) as painter:
            painter.setFont(self.font())
            if scene.layers.grid:
                painting.paint_grid(painter, self.camera)
            painting.paint_network(painter, scene, frame, is_draft)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            reserved = [
                legend.paint_legend(painter, scene),
                legend.paint_scale_bar(painter, self.camera),
            ]
            if scene.layers.labels and not is_draft:
                paint_labels(painter, scene, frame, reserved)
            if not self.document.project.nodes:
                painter.setFont(self.font())
                painter.setPen(QColor(colours.muted))
                steps = tr("Place a plant (P), draw trenches (T), and place consumers (C).")
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, steps)
        return picture
