"""Drawing in millimetres, alike on every device."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QImage,
    QPainter,
    QPen,
    QPolygonF,
)

from trasse.model.elements import Point

UNITS_PER_MM = 20
"""Fonts have whole sizes only, so the painter's unit is much finer than a millimetre."""

INK, GREY, HAIR = "#000000", "#555555", "#c4c4c4"
WHITE, WASH, NAVY = "#ffffff", "#edf1f6", "#17375e"
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
LINE_PITCH = 1.3

_FAMILIES = ["Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"]


class Canvas:
    def __init__(self, painter: QPainter, width_mm: float, height_mm: float) -> None:
        self._painter, self.width, self.height = painter, width_mm, height_mm
        painter.setRenderHints(
            QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing
        )
        painter.scale(1 / UNITS_PER_MM, 1 / UNITS_PER_MM)

    @contextmanager
    def clipped(self, box: QRectF) -> Iterator[None]:
        """Whatever is painted meanwhile ends at the edges of the box."""
        self._painter.save()
        try:
            self._painter.setClipRect(_fine(box), Qt.ClipOperation.IntersectClip)
            yield
        finally:
            self._painter.restore()

    @contextmanager
    def magnified(self, factor: float) -> Iterator[None]:
        """Whatever is painted meanwhile grows by this factor, from the page's top left."""
        self._painter.save()
        try:
            self._painter.scale(factor, factor)
            yield
        finally:
            self._painter.restore()

    def line(
        self,
        points: Iterable[Point],
        colour: str = INK,
        width: float = 0.18,
        dashes: Sequence[float] = (),
    ) -> None:
        pen = QPen(QColor(colour), width * UNITS_PER_MM)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if dashes:
            pen.setDashPattern(dashes)
        self._painter.setPen(pen)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)
        self._painter.drawPolyline(_polygon(points))

    def frame(self, box: QRectF, width: float = 0.18, colour: str = INK) -> None:
        corners = _corners(box)
        self.line([*corners, *corners[:2]], colour, width)

    def fill(self, shape: Iterable[Point] | QRectF, colour: str, opacity: float = 1.0) -> None:
        shade = QColor(colour)
        shade.setAlphaF(opacity)
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(shade)
        self._painter.drawPolygon(_polygon(_corners(shape) if isinstance(shape, QRectF) else shape))

    def dot(self, point: Point, radius: float, colour: str) -> None:
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(QColor(colour))
        size = radius * UNITS_PER_MM
        self._painter.drawEllipse(QPointF(*point) * UNITS_PER_MM, size, size)

    def picture(self, box: QRectF, image: QImage) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self._painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        self._painter.drawImage(_fine(box), image)

    def text(
        self,
        at: Point,
        text: str,
        size: float,
        align: float = LEFT,
        *,
        colour: str = INK,
        bold: bool = False,
        upright: bool = False,
        turn_deg: float = 0.0,
    ) -> None:
        """One line of plain text, `size` mm high, whose middle lies at the height of `at`. It is
        turned clockwise about that point."""
        if not text:
            return
        painter, turn_deg = self._painter, turn_deg - 90 * upright
        painter.setFont(_font(size, bold))
        painter.setPen(_ink(colour))
        x, y = -align * text_width(text, size, bold) if align else 0.0, 0.36 * size
        if turn_deg:
            painter.save()
            painter.translate(at[0] * UNITS_PER_MM, at[1] * UNITS_PER_MM)
            painter.rotate(turn_deg)
        else:
            x, y = x + at[0], y + at[1]
        painter.drawText(QPointF(x * UNITS_PER_MM, y * UNITS_PER_MM), text)
        if turn_deg:
            painter.restore()

    def text_in(
        self,
        box: QRectF,
        text: str,
        size: float,
        align: float = LEFT,
        *,
        colour: str = INK,
        bold: bool = False,
    ) -> None:
        """Text that is wrapped, then made smaller, and only then cut short to fit the box."""
        for smaller in (size, 0.9 * size, 0.8 * size, 0.7 * size):
            lines = wrap(text, box.width(), smaller, bold)
            room = max(1, int(box.height() / (LINE_PITCH * smaller) + 0.2))
            if len(lines) <= room and " ".join(lines) == text:
                break
        if len(lines) > room:
            lines = [*lines[: room - 1], f"{lines[room - 1][:-2]}…"]
        for number, line in enumerate(lines):
            y = box.center().y() + (number - (len(lines) - 1) / 2) * LINE_PITCH * smaller
            self.text(
                (box.left() + align * box.width(), y),
                line,
                smaller,
                align,
                colour=colour,
                bold=bold,
            )

    def titled_cell(
        self, cell: QRectF, name: str, value: str, size: float, bold: bool = False
    ) -> None:
        """A field of a title block."""
        self.frame(cell)
        self.text((cell.left() + 1.5, cell.top() + 2), name, 2.0, colour=GREY)
        self.text_in(cell.adjusted(1.5, 3.2, -1.5, -0.3), value, size, bold=bold)

    def titled_cells(
        self, row: QRectF, cells: Iterable[tuple[float, str, str]], size: float
    ) -> None:
        """A row of such fields, each with its share of the width, its name and its value."""
        left = row.left()
        for share, name, value in cells:
            cell = QRectF(left, row.top(), share * row.width(), row.height())
            self.titled_cell(cell, name, value, size)
            left = cell.right()


@lru_cache(maxsize=1 << 16)
def text_width(text: str, size: float, bold: bool = False) -> float:
    return _metrics(size, bold).horizontalAdvance(text) / UNITS_PER_MM


def wrap(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Lines that break at spaces, or within a word that is too long."""
    lines = []
    while text_width(text, size, bold) > width and len(text) > 1:
        fits = _fitting(text, width, size, bold)
        cut = space if (space := text.rfind(" ", 0, fits + 1)) > 0 else max(fits, 1)
        lines.append(text[:cut])
        text = text[cut:].lstrip()
    return [*lines, text]


def _fitting(text: str, width: float, size: float, bold: bool) -> int:
    """How many characters fit."""
    advance = _metrics(size, bold).horizontalAdvance
    counts = range(1, len(text) + 1)
    return bisect_right(counts, width * UNITS_PER_MM, key=lambda count: advance(text[:count]))


@cache
def _metrics(size: float, bold: bool) -> QFontMetricsF:
    return QFontMetricsF(_font(size, bold))


@cache
def _families() -> list[str]:
    """Installed ones first, so that an SVG names the font that its text was measured in."""
    return sorted(_FAMILIES, key=lambda family: not QFontDatabase.hasFamily(family))


@cache
def _font(size: float, bold: bool) -> QFont:
    font = QFont(_families())
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPixelSize(round(size * UNITS_PER_MM))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setFeature(QFont.Tag("liga"), 0)  # a search for “fitting” does not find a ligature
    return font


@cache
def _ink(colour: str) -> QColor:
    return QColor(colour)


def _fine(box: QRectF) -> QRectF:
    return QRectF(box.topLeft() * UNITS_PER_MM, box.size() * UNITS_PER_MM)


def _corners(box: QRectF) -> list[Point]:
    left, top, right, bottom = box.left(), box.top(), box.right(), box.bottom()
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _polygon(points: Iterable[Point]) -> QPolygonF:
    return QPolygonF([QPointF(x * UNITS_PER_MM, y * UNITS_PER_MM) for x, y in points])
