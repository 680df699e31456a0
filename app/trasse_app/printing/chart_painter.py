"""A chart on paper."""

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF

from trasse.design.chart import Chart, Series, Span
from trasse.model.elements import Point
from trasse.physics.arrays import Floats
from trasse_app.printing.canvas import CENTRE, GREY, HAIR, LEFT, RIGHT, Canvas, text_width
from trasse_app.theme import LIGHT

_TEXT = 2.8
_INSET = 4.0  # between the frame and the ends of the x axis


class ChartPainter:
    """`box` is the plot's frame; the axes' labels lie outside it."""

    def __init__(self, canvas: Canvas, chart: Chart, box: QRectF, x_on_top: bool = True) -> None:
        self._canvas, self._chart, self._box, self._x_on_top = canvas, chart, box, x_on_top

    def x_mm(self, values: ArrayLike) -> Floats:
        inset = _INSET * self._x_on_top
        across = (self._box.left() + inset, self._box.right() - inset)
        return np.interp(self._chart.x.squeeze(values), self._chart.x.extent, across)

    def y_mm(self, values: ArrayLike) -> Floats:
        upwards = (self._box.bottom(), self._box.top())
        return np.interp(self._chart.y.squeeze(values), self._chart.y.extent, upwards)

    def paint(self) -> None:
        canvas, chart, box = self._canvas, self._chart, self._box
        for ground in (series for series in chart.series if series.is_ground):
            line = self._points(ground)
            canvas.fill([*line, (line[-1][0], box.bottom()), (line[0][0], box.bottom())], "#efe9df")
        self._axes()
        for series in reversed(chart.series):
            colour, points = getattr(LIGHT, series.colour), self._points(series)
            if not series.is_points:
                canvas.line(points, colour, series.width_mm, series.dashes)
            if series.is_points or (series.has_dots and len(points) < box.width() / 8):
                for point in points:
                    canvas.dot(point, 1.8 * series.width_mm if series.is_points else 0.6, colour)
        for span in chart.spans:
            self._span(span)
        canvas.frame(box, 0.25)
        if chart.y.gap:
            self._break(float(self.y_mm(chart.y.gap[0])))

    def legend(self, first: float, y: float) -> None:
        left = first
        for series in (series for series in self._chart.series if series.label):
            colour, text = getattr(LIGHT, series.colour), f"{series.label} {series.note}".strip()
            if left + 12 + text_width(text, _TEXT) > self._box.right():
                left, y = first, y + 4
            if series.is_points:
                self._canvas.dot((left + 7, y), 1.8 * series.width_mm, colour)
            else:
                self._canvas.line(
                    [(left, y), (left + 10, y)], colour, series.width_mm, series.dashes
                )
            self._canvas.text((left + 11.5, y), text, _TEXT)
            left += 17 + text_width(text, _TEXT)

    def _points(self, series: Series) -> list[Point]:
        return list(zip(self.x_mm(series.x).tolist(), self.y_mm(series.y).tolist(), strict=True))

    def _axes(self) -> None:
        canvas, chart, box = self._canvas, self._chart, self._box
        across, upwards = chart.x.ticks(box.width() / 16), chart.y.ticks(box.height() / 5.5)
        edge, away = (box.top(), -1.0) if self._x_on_top else (box.bottom(), 1.2)
        for value, text in zip(across, chart.x.labels(across), strict=True):
            x = float(self.x_mm(value))
            canvas.line([(x, box.top()), (x, box.bottom())], HAIR, 0.1)
            canvas.text((x, edge + 2.2 * away), text, _TEXT, CENTRE)
        for value, text in zip(upwards, chart.y.labels(upwards), strict=True):
            y = float(self.y_mm(value))
            canvas.line([(box.left() - 1, y), (box.right(), y)], HAIR, 0.1)
            canvas.text((box.left() - 2, y), text, _TEXT, RIGHT)
        canvas.text((box.center().x(), edge + 6 * away), chart.x.label, _TEXT, CENTRE, colour=GREY)
        middle = (box.left() - 13, box.center().y())
        canvas.text(middle, chart.y.label, _TEXT, CENTRE, colour=GREY, upright=True)

    def _break(self, y: float) -> None:
        left, right = self._box.left() - 1.5, self._box.right() + 1.5
        self._canvas.fill(QRectF(left, y - 0.5, right - left, 1), "#ffffff")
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
        width = text_width(span.label, 3.0, bold=True)
        chart, box = self._chart, self._box
        left = x + 2 if chart.is_on_left(span) else x - 2 - width
        share_across, share_up = (width + 2) / (box.width() - 2 * _INSET), 4.6 / box.height()
        place = chart.label_place(
            span, share_across * np.ptp(chart.x.extent), share_up * np.ptp(chart.y.extent)
        )
        y = float(self.y_mm(chart.y.value_at(place)))
        canvas.fill(QRectF(left - 0.5, y - 1.8, width + 1, 3.6), "#ffffff")
        canvas.text((left, y), span.label, 3.0, LEFT, colour=colour, bold=True)
