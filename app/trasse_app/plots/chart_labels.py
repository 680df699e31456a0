"""A chart's labels on the screen, as plain text."""

from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsItem

from trasse.design.chart import Chart, Label
from trasse.design.label_layout import Placed
from trasse.physics.arrays import Floats
from trasse_app import theme


class ChartLabels(QGraphicsItem):
    """It lies over a pyqtgraph view box, and works in its pixels."""

    def __init__(self, box: Any, font: QFont) -> None:
        super().__init__(box)
        self._box, self._frame = box, QRectF()
        self._fonts = [QFont(font), QFont(font)]
        for is_bold, one in enumerate(self._fonts):
            one.setPointSizeF(0.92 * font.pointSizeF())
            one.setBold(bool(is_bold))
        self.placed: list[tuple[Label, Placed]] = []
        self.setZValue(1000)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def lay_out(self, chart: Chart) -> None:
        self.prepareGeometryChange()
        self._frame = frame = QRectF(0, 0, self._box.width(), self._box.height())
        (left, right), (low, high) = self._box.viewRange()
        metrics = [QFontMetricsF(font) for font in self._fonts]

        def to_frame(x: Floats, y: Floats) -> Floats:
            across = (chart.x.squeeze(x) - left) / (right - left) * frame.width()
            return np.column_stack(
                (across, (high - chart.y.squeeze(y)) / (high - low) * frame.height())
            )

        def measure(label: Label) -> tuple[float, float]:
            return metrics[label.is_bold].horizontalAdvance(label.text) + 6, metrics[0].height()

        size = frame.width(), frame.height()
        self.placed = chart.placed_labels(to_frame, measure, *size) if min(size) > 10 else []
        self.update()

    def boundingRect(self) -> QRectF:
        return self._frame

    def paint(self, painter: QPainter, *_: Any) -> None:
        colours = theme.current()
        backing = QColor(colours.base)
        backing.setAlphaF(0.8)
        for label, place in self.placed:
            if place.leader:
                painter.setPen(QColor(getattr(colours, label.colour)))
                painter.drawLine(QLineF(*place.leader[0], *place.leader[1]))
        for label, place in self.placed:
            painter.fillRect(QRectF(*place[:4]), backing)
            painter.setFont(self._fonts[label.is_bold])
            painter.setPen(QColor(getattr(colours, label.colour)))
            painter.drawText(QRectF(*place[:4]), Qt.AlignmentFlag.AlignCenter, label.text)
