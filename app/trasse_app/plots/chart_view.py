"""A chart on the screen, with a cursor."""

import html
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from trasse.design.chart import Axis, Chart, Series, Span
from trasse_app import theme
from trasse_app.widgets import column

_PIXELS_PER_MM = 3.8


def series_pen(series: Series) -> QPen:
    pen = QPen(QColor(getattr(theme.current(), series.colour)), series.width_mm * _PIXELS_PER_MM)
    pen.setCosmetic(True)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if series.dashes:
        pen.setDashPattern(series.dashes)
    return pen


class _GappedAxis(pg.AxisItem):  # type: ignore[misc]
    axis = Axis("", 0.0, 1.0)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        values = self.axis.ticks(size / (20 if self.orientation == "left" else 60), (low, high))
        return [(1.0, self.axis.squeeze(values).tolist())]

    def tickStrings(self, places: list[float], scale: float, spacing: float) -> list[str]:
        return self.axis.labels([self.axis.value_at(place) for place in places])


class ChartView(pg.PlotWidget):  # type: ignore[misc]
    """Axes that the user has zoomed or panned stay as they are, until `fit` is called."""

    hovered = Signal(object)  # the x under the pointer, or None
    picked = Signal(float)

    def __init__(self) -> None:
        self._x_axis, self._y_axis = _GappedAxis("bottom"), _GappedAxis("left")
        super().__init__(axisItems={"bottom": self._x_axis, "left": self._y_axis}, enableMenu=False)
        self.chart: Chart | None = None
        self._is_zoomed = False
        self._labels: dict[Span, Any] = {}
        self._cursor = pg.InfiniteLine(angle=90)
        self.setAntialiasing(True)
        self.hideButtons()
        self.showGrid(x=True, y=True, alpha=0.12)
        self.getPlotItem().setContentsMargins(4, 6, 12, 2)
        self.getViewBox().disableAutoRange()
        self.getViewBox().sigRangeChangedManually.connect(self._zoomed)
        self.getViewBox().sigResized.connect(self._place_labels)
        self.getViewBox().sigRangeChanged.connect(self._place_labels)
        self._y_axis.setWidth(62)
        self.scene().sigMouseMoved.connect(self._moved)
        self.scene().sigMouseClicked.connect(self._clicked)

    def show_chart(self, chart: Chart) -> None:
        colours = theme.current()
        seen = [self._y_axis.axis.value_at(place) for place in self.viewRange()[1]]
        self.chart, self._x_axis.axis, self._y_axis.axis = chart, chart.x, chart.y
        self.clear()
        self._labels = {}
        self.setBackground(colours.base)
        for side, axis in (("bottom", chart.x), ("left", chart.y)):
            item = self.getAxis(side)
            item.enableAutoSIPrefix(False)
            item.setPen(colours.muted)
            item.setTextPen(colours.muted)
            text = html.escape(axis.label).replace(
                ", ", ",<br>" if side == "left" and len(axis.label) > 24 else ", "
            )
            item.setLabel(f"<center>{text}</center>", color=colours.muted)
        for series in reversed(chart.series):
            self._add_series(chart, series)
        for span in chart.spans:
            self._add_span(chart, span)
        if chart.y.gap:
            self._add_break(chart.x, chart.y.gap[0], chart.y.extent)
        self._cursor.setPen(pg.mkPen(colours.accent))
        self._cursor.hide()
        self.addItem(self._cursor)
        if self._is_zoomed:
            self.setYRange(*chart.y.squeeze(seen), padding=0)
        else:
            self.fit()
        self._place_labels()

    def fit(self) -> None:
        self._is_zoomed = False
        if self.chart:
            self.setXRange(*self.chart.x.extent, padding=0.012)
            self.setYRange(*self.chart.y.extent, padding=0)

    def show_cursor(self, x: float | None) -> None:
        self._cursor.setVisible(x is not None)
        self._cursor.setPos(x or 0.0)

    def _add_series(self, chart: Chart, series: Series) -> None:
        colour = QColor(getattr(theme.current(), series.colour))
        options: dict[str, Any] = {"pen": series_pen(series), "antialias": True}
        if series.has_dots and len(series.x) <= 60:
            options |= {"symbol": "o", "symbolSize": 5, "symbolPen": None, "symbolBrush": colour}
        if series.is_points:
            size = 16 * series.width_mm
            options |= {
                "pen": None,
                "symbol": "o",
                "symbolSize": size,
                "symbolPen": None,
                "symbolBrush": colour,
            }
        if series.is_ground:
            colour.setAlpha(45)
            options |= {"fillLevel": chart.y.low, "fillBrush": colour}
        self.plot(chart.x.squeeze(series.x), chart.y.squeeze(series.y), **options)

    def _add_break(self, across: Axis, place: float, extent: tuple[float, float]) -> None:
        x = np.linspace(across.low - 0.02 * across.high, 1.02 * across.high, 121)
        height = 0.007 * (extent[1] - extent[0])
        for side in (-1.3, 1.3):
            y = place + height * (side + (-1.0) ** np.arange(len(x)))
            self.plot(x, y, pen=pg.mkPen(theme.current().line), antialias=True)

    def _add_span(self, chart: Chart, span: Span) -> None:
        colour = getattr(theme.current(), span.colour)
        self.plot(
            [span.x] * 2, chart.y.squeeze([span.low, span.high]), pen=pg.mkPen(colour, width=2)
        )
        anchor = (-0.02 if chart.is_on_left(span) else 1.02, 0.5)
        self._labels[span] = pg.TextItem(span.label, colour, anchor=anchor)  # plain text
        self.addItem(self._labels[span])

    def _place_labels(self) -> None:
        box, metrics = self.getViewBox(), self.fontMetrics()
        (left, right), (low, high) = box.viewRange()
        if self.chart is None or not box.width() * box.height():
            return
        for span, text in self._labels.items():
            width = (metrics.horizontalAdvance(span.label) + 8) / box.width() * (right - left)
            height = (metrics.height() + 3) / box.height() * (high - low)
            text.setPos(span.x, self.chart.label_place(span, width, height))

    def _zoomed(self) -> None:
        self._is_zoomed = True

    def _x_at(self, position: QPointF) -> float | None:
        box = self.getViewBox()
        if self.chart is None or not box.sceneBoundingRect().contains(position):
            return None
        return min(
            max(float(box.mapSceneToView(position).x()), self.chart.x.low), self.chart.x.high
        )

    def _moved(self, position: QPointF) -> None:
        self.hovered.emit(self._x_at(position))

    def _clicked(self, event: Any) -> None:
        if event.double():
            self.fit()
        elif (x := self._x_at(event.scenePos())) is not None:
            self.picked.emit(x)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.hovered.emit(None)


class _KeyRow(QWidget):
    """A chart's labelled series, side by side."""

    series: Sequence[Series] = ()

    def places(self) -> list[tuple[int, int]]:
        metrics, x, y, found = self.fontMetrics(), 12, 0, []
        for series in self.series:
            width = metrics.horizontalAdvance(series.label) + 48
            if x > 12 and x + width > self.width():
                x, y = 12, y + metrics.height() + 2
            found.append((x, y))
            x += width
        return found

    def fit(self) -> None:
        self.setFixedHeight(
            max((y for _, y in self.places()), default=0) + self.fontMetrics().height() + 10
        )
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, metrics = theme.current(), self.fontMetrics()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.base))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for series, (x, y) in zip(self.series, self.places(), strict=True):
                middle = y + 6 + metrics.height() // 2
                painter.setPen(series_pen(series))
                if series.is_points:
                    painter.setPen(Qt.PenStyle.NoPen)
                    painter.setBrush(series_pen(series).color())
                    painter.drawEllipse(
                        QPointF(x + 16, middle), 8 * series.width_mm, 8 * series.width_mm
                    )
                else:
                    painter.drawLine(x, middle, x + 26, middle)
                painter.setPen(QColor(colours.text))
                painter.drawText(x + 32, y + 6 + metrics.ascent(), series.label)


class ChartPanel(QWidget):
    """A chart under its key."""

    def __init__(self) -> None:
        super().__init__()
        self.view, self._key = ChartView(), _KeyRow()
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.view.setMouseEnabled(x=False, y=False)  # the wheel scrolls the page
        self.setLayout(column(self._key, self.view, spacing=0))

    def sizeHint(self) -> QSize:
        return QSize(400, 280)

    def show_chart(self, chart: Chart) -> None:
        self._key.series = [series for series in chart.series if series.label]
        self._key.fit()
        self.view.show_chart(chart)


class Legend(QWidget):
    """A chart's series in a column, each with its value at the cursor."""

    def __init__(self) -> None:
        super().__init__()
        self.title = ""
        self.rows: list[tuple[Series, str]] = []
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 25) + 50)

    def show_rows(self, title: str, rows: list[tuple[Series, str]]) -> None:
        self.title, self.rows = title, rows
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, metrics = theme.current(), self.fontMetrics()
        pitch = min(metrics.height() + 8, self.height() // (len(self.rows) + 2))
        middle, right = Qt.AlignmentFlag.AlignVCenter, Qt.AlignmentFlag.AlignRight
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.base))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.muted))
            title = metrics.elidedText(self.title, Qt.TextElideMode.ElideRight, self.width() - 10)
            painter.drawText(0, 6, self.width(), pitch, middle, title)
            for number, (series, value) in enumerate(self.rows, 1):
                top = 6 + number * pitch
                painter.setPen(series_pen(series))
                painter.drawLine(0, top + pitch // 2, 28, top + pitch // 2)
                painter.setPen(QColor(colours.text))
                painter.drawText(36, top, self.width(), pitch, middle, series.label)
                painter.drawText(0, top, self.width() - 10, pitch, middle | right, value)
