"""A chart on paper."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF

from trasse.design.chart import Area, Chart, Label, Series, Span, pieces
from trasse.model.elements import Point
from trasse.physics.arrays import Floats
from trasse_app.printing.canvas import CENTRE, GREY, HAIR, RIGHT, WHITE, Canvas, text_width
from trasse_app.theme import LIGHT

_TEXT, _LABEL, _KEY = 2.8, 2.6, 2.5
_INSET = 4.0  # between the frame and the ends of the x axis
_TINT = 0.11
_TICK_PITCH, _KEY_PITCH = 5.5, 3.7


def axis_width(chart: Chart, height: float) -> float:
    """Of the y axis with its numbers and its name."""
    ticks = chart.y.labels(chart.y.ticks(height / _TICK_PITCH))
    return 7 + max([8.0, *(text_width(tick, _TEXT) for tick in ticks)])


def _key_text(part: Series | Area) -> str:
    return f"{part.label} {getattr(part, 'note', '')}".strip()


def key_places(chart: Chart, width: float) -> Iterator[tuple[Series | Area, QRectF]]:
    """The legend's entries, in rows that begin at zero."""
    left, top = 0.0, 0.0
    for part in chart.keyed:
        wide = min(11.0 + text_width(_key_text(part), _KEY), width)
        if left and left + wide > width:
            left, top = 0.0, top + _KEY_PITCH
        yield part, QRectF(left, top, wide, _KEY_PITCH)
        left += wide + 4.5


class ChartPainter:
    """`box` is the plot's frame; the axes' labels lie outside it. An x axis without a label has
    no numbers either."""

    def __init__(self, canvas: Canvas, chart: Chart, box: QRectF, x_on_top: bool = True) -> None:
        self._canvas, self._chart, self._box, self._x_on_top = canvas, chart, box, x_on_top

    def x_mm(self, values: ArrayLike) -> Floats:
        inset, (low, high) = _INSET * self._x_on_top, self._chart.x.extent
        share = (self._chart.x.squeeze(values) - low) / (high - low)
        return self._box.left() + inset + share * (self._box.width() - 2 * inset)

    def y_mm(self, values: ArrayLike) -> Floats:
        low, high = self._chart.y.extent
        share = (self._chart.y.squeeze(values) - low) / (high - low)
        return self._box.bottom() - share * self._box.height()

    def paint(self) -> None:
        canvas, chart, box = self._canvas, self._chart, self._box
        with canvas.clipped(box):
            for ground in (series for series in chart.series if series.is_ground):
                line = self._points(ground.x, ground.y)
                below = [(line[-1][0], box.bottom()), (line[0][0], box.bottom())]
                canvas.fill([*line, *below], "#efe9df")
            self._areas([area for area in chart.areas if not area.opacity])
        self._axes()
        with canvas.clipped(box.adjusted(-1, -1, 1, 1)):
            self._areas([area for area in chart.areas if area.opacity])
            for series in chart.layers:
                self._series(series)
            for span in chart.spans:
                self._span(span)
        canvas.frame(box, 0.25)
        if chart.y.gap:
            self._break(float(self.y_mm(chart.y.gap[0])))
        self._labels()

    def _areas(self, areas: list[Area]) -> None:
        """One with an opacity of its own covers the grid."""
        for area in areas:
            for outline in area.outlines():
                points = self._points(*outline)
                if area.opacity:
                    self._canvas.fill(points, WHITE)
                self._canvas.fill(points, getattr(LIGHT, area.colour), area.opacity or _TINT)

    def legend(self, first: float, y: float, right: float | None = None) -> None:
        canvas = self._canvas
        for part, place in key_places(self._chart, (right or self._box.right()) - first):
            cell, colour = place.translated(first, y - _KEY_PITCH / 2), getattr(LIGHT, part.colour)
            left, middle = cell.left(), cell.center().y()
            if isinstance(part, Area):
                canvas.fill(QRectF(left, middle - 1.2, 9, 2.4), colour, part.opacity or _TINT)
                for edge in (middle - 1.2, middle + 1.2):
                    canvas.line([(left, edge), (left + 9, edge)], colour, 0.2, part.dashes)
            elif part.is_points:
                canvas.dot((left + 6, middle), 1.8 * part.width_mm, colour)
            elif part.is_limit:
                ends = ((7, -1.3), (5, -1.3), (6, -1.3), (6, 1.3), (5, 1.3), (7, 1.3))
                canvas.line([(left + x, middle + dy) for x, dy in ends], colour, part.width_mm)
            else:
                canvas.line(
                    [(left, middle), (left + 9, middle)], colour, part.width_mm, part.dashes
                )
            canvas.text_in(cell.adjusted(10.3, 0, 0, 0), _key_text(part), _KEY)

    def _points(self, x: Floats, y: Floats) -> list[Point]:
        return list(zip(self.x_mm(x).tolist(), self.y_mm(y).tolist(), strict=True))

    def _series(self, series: Series) -> None:
        canvas, colour = self._canvas, getattr(LIGHT, series.colour)
        has_dots = series.has_dots and len(series.x) < self._box.width() / 8
        for piece in pieces(series.x + series.y):
            points = self._points(series.x[piece], series.y[piece])
            if not series.is_points:
                canvas.line(points, colour, series.width_mm, series.dashes)
            for point in points if series.is_points or has_dots else ():
                canvas.dot(point, 1.8 * series.width_mm if series.is_points else 0.6, colour)

    def _axes(self) -> None:
        canvas, chart, box = self._canvas, self._chart, self._box
        across, upwards = chart.x.ticks(box.width() / 16), chart.y.ticks(box.height() / _TICK_PITCH)
        edge, away = (box.top(), -1.0) if self._x_on_top else (box.bottom(), 1.2)
        for value, text in zip(across, chart.x.labels(across), strict=True):
            x = float(self.x_mm(value))
            canvas.line([(x, box.top()), (x, box.bottom())], HAIR, 0.1)
            canvas.text((x, edge + 2.2 * away), text * bool(chart.x.label), _TEXT, CENTRE)
        for value, text in zip(upwards, chart.y.labels(upwards), strict=True):
            y = float(self.y_mm(value))
            canvas.line([(box.left() - 1, y), (box.right(), y)], HAIR, 0.1)
            canvas.text((box.left() - 2, self._inside(y)), text, _TEXT, RIGHT)
        canvas.text(
            (box.center().x(), edge + 5.8 * away), chart.x.label, _TEXT, CENTRE, colour=GREY
        )
        middle = (box.left() - axis_width(chart, box.height()) + 2, box.center().y())
        canvas.text(middle, chart.y.label, _TEXT, CENTRE, colour=GREY, upright=True)
        if scale := chart.right:
            axis = scale.of(chart.y)
            values = axis.ticks(box.height() / 7)
            for value, text in zip(values, axis.labels(values), strict=True):
                y = float(self.y_mm((value - scale.zero) / scale.factor))
                canvas.line([(box.right(), y), (box.right() + 1, y)], GREY, 0.13)
                canvas.text((box.right() + 2, self._inside(y)), text, _KEY, colour=GREY)
            middle = (box.right() + 10.5, box.center().y())
            canvas.text(middle, axis.label, _KEY, CENTRE, colour=GREY, upright=True)

    def _inside(self, y: float) -> float:
        """A number at the frame's corner stays clear of what adjoins the chart."""
        return min(max(y, self._box.top() + 0.8), self._box.bottom() - 0.8)

    def _break(self, y: float) -> None:
        left, right = self._box.left() - 1.5, self._box.right() + 1.5
        self._canvas.fill(QRectF(left, y - 0.5, right - left, 1), WHITE)
        xs = np.linspace(left, right, int(right - left) // 2).tolist()
        for edge in (y - 0.5, y + 0.5):
            self._canvas.line([(x, edge + 0.3 * (-1) ** i) for i, x in enumerate(xs)], GREY, 0.13)

    def _span(self, span: Span) -> None:
        canvas, colour, x = self._canvas, getattr(LIGHT, span.colour), float(self.x_mm(span.x))
        top, bottom = sorted(self.y_mm([span.low, span.high]).tolist())
        canvas.line([(x, top), (x, bottom)], colour, 0.35)
        if bottom - top > 5:
            for tip, base in ((top, top + 2.2), (bottom, bottom - 2.2)):
                canvas.fill([(x, tip), (x - 0.7, base), (x + 0.7, base)], colour)

    def _labels(self) -> None:
        canvas, box = self._canvas, self._box

        def to_frame(x: Floats, y: Floats) -> Floats:
            return np.column_stack((self.x_mm(x) - box.left(), self.y_mm(y) - box.top()))

        def measure(label: Label) -> tuple[float, float]:
            return text_width(label.text, _LABEL, label.is_bold) + 1.0, 1.25 * _LABEL

        placed = self._chart.placed_labels(to_frame, measure, box.width(), box.height())
        for label, place in placed:
            ends = [(box.left() + x, box.top() + y) for x, y in place.leader]
            canvas.line(ends, getattr(LIGHT, label.colour), 0.13)
        for label, place in placed:
            cell = QRectF(*place[:4]).translated(box.topLeft())
            canvas.fill(cell, WHITE, 0.85)
            at = (cell.left() + 0.5, cell.center().y())
            canvas.text(
                at, label.text, _LABEL, colour=getattr(LIGHT, label.colour), bold=label.is_bold
            )
