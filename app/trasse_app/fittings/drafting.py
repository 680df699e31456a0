"""The strokes that sketches are made of, on a sheet of 320 by 170 units with y downwards."""

import cmath
import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen, QPolygonF

from trasse_app import theme

WIDTH, HEIGHT = 320.0, 170.0
MIDDLE = 85.0


def _point(z: complex) -> QPointF:
    return QPointF(z.real, z.imag)


def turn(degrees: float) -> complex:
    """The unit step in this direction, counted from the right and upwards."""
    return cmath.exp(-1j * math.radians(degrees))


class Route:
    """A pipe's centre line, laid like a turtle's track."""

    def __init__(self, start: complex, heading_deg: float = 0.0) -> None:
        self.points, self.heading_deg = [start], heading_deg

    @property
    def end(self) -> complex:
        return self.points[-1]

    def straight(self, length: float) -> "Route":
        self.points.append(self.end + length * turn(self.heading_deg))
        return self

    def bend(self, angle_deg: float, radius: float, pieces: int = 24) -> "Route":
        """To the left for a positive angle."""
        step = angle_deg / pieces
        for _ in range(pieces):
            self.heading_deg += step / 2
            self.straight(2 * radius * math.sin(math.radians(abs(step)) / 2))
            self.heading_deg += step / 2
        return self

    def centre(self) -> complex:
        """The shift that brings it to the middle of the sheet."""
        xs, ys = [p.real for p in self.points], [p.imag for p in self.points]
        return complex(WIDTH - min(xs) - max(xs), HEIGHT - min(ys) - max(ys)) / 2


class Draft:
    def __init__(self, painter: QPainter) -> None:
        self._painter, self._colours = painter, theme.current()
        font = painter.font()
        font.setPixelSize(11)
        painter.setFont(font)

    def _pen(self, colour: str, width: float, dashes: Sequence[float] = ()) -> None:
        pen = QPen(QColor(colour), width, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.MiterJoin)
        if dashes:
            pen.setDashPattern(dashes)
        self._painter.setPen(pen)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)

    def shift(self, by: complex) -> None:
        self._painter.translate(_point(by))

    def line(self, *points: complex, width: float = 1.6) -> None:
        self._pen(self._colours.text, width)
        self._painter.drawPolyline([_point(p) for p in points])

    def hairline(self, *points: complex) -> None:
        self._pen(self._colours.muted, 0.6, (14, 3, 2, 3))
        self._painter.drawPolyline([_point(p) for p in points])

    def _fill(self, points: Sequence[complex], brush: QBrush | QColor) -> None:
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(brush)
        self._painter.drawPolygon(QPolygonF([_point(p) for p in points]))

    def water(self, *points: complex) -> None:
        self._fill(points, QColor(self._colours.accent_wash))

    def solid(self, *points: complex) -> None:
        self._fill(points, QColor(self._colours.muted))
        self.line(*points, *points[:2], width=1.0)

    def block(self, corner: complex, opposite: complex) -> None:
        self.solid(
            corner,
            complex(opposite.real, corner.imag),
            opposite,
            complex(corner.real, opposite.imag),
        )

    def circle(self, centre: complex, radius: float) -> None:
        self._pen(self._colours.text, 1.4)
        self._painter.setBrush(QColor(self._colours.base))
        self._painter.drawEllipse(_point(centre), radius, radius)

    def pipe(self, route: Route, bore: float) -> None:
        path = QPainterPath()
        path.addPolygon(QPolygonF([_point(p) for p in route.points]))
        for colour, width in ((self._colours.text, bore + 3), (self._colours.accent_wash, bore)):
            self._pen(colour, width)
            self._painter.drawPath(path)
        self.hairline(*route.points)

    def channel(self, *profile: tuple[float, float]) -> None:
        """A length section from pairs of x and radius."""
        top, bottom = ([complex(x, MIDDLE + side * r) for x, r in profile] for side in (-1, 1))
        self.water(*top, *reversed(bottom))
        self.line(*top)
        self.line(*bottom)
        self.hairline(complex(profile[0][0] - 6, MIDDLE), complex(profile[-1][0] + 6, MIDDLE))

    def _tip(self, at: complex, towards: complex, size: float, colour: str) -> None:
        back = size * towards / abs(towards or 1)
        self._fill([at, at - back + 0.3j * back, at - back - 0.3j * back], QColor(colour))

    def flow(self, at: complex, heading_deg: float = 0.0) -> None:
        step = turn(heading_deg)
        self._pen(self._colours.accent, 2)
        self._painter.drawLine(_point(at - 11 * step), _point(at + 5 * step))
        self._tip(at + 13 * step, step, 10, self._colours.accent)

    def text(self, at: complex, text: str, align: float = 0.5) -> None:
        width = self._painter.fontMetrics().horizontalAdvance(text) + 2
        self._pen(self._colours.text, 1)
        box = QRectF(at.real - align * width, at.imag - 8, width, 16)
        self._painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def dimension(
        self, first: complex, last: complex, text: str, at: complex, align: float = 0.5
    ) -> None:
        self._pen(self._colours.supply, 0.9)
        self._painter.drawLine(_point(first), _point(last))
        size = min(6.0, abs(last - first) / 2.5)
        self._tip(first, first - last, size, self._colours.supply)
        self._tip(last, last - first, size, self._colours.supply)
        self.text(at, text, align)

    def across(self, x: float, radius: float, text: str, outer: float = 0.0) -> None:
        """A diameter of a channel, labelled below it or below an `outer` radius."""
        middle = complex(x, MIDDLE)
        self.dimension(
            middle - radius * 1j,
            middle + radius * 1j,
            text,
            middle + (max(radius, outer) + 12) * 1j,
        )

    def angle(
        self, vertex: complex, from_deg: float, to_deg: float, radius: float, text: str
    ) -> None:
        for degrees in (from_deg, to_deg):
            self.hairline(vertex, vertex + (radius + 6) * turn(degrees))
        arc = [vertex + radius * turn(from_deg + (to_deg - from_deg) * i / 20) for i in range(21)]
        self._pen(self._colours.supply, 0.9)
        self._painter.drawPolyline([_point(p) for p in arc])
        self.text(vertex + (radius + 15) * turn((from_deg + to_deg) / 2), text)
