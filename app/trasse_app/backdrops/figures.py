"""Backdrops made ready for painting, on the screen and on paper.

They are painted through a `view`: an affine map from the backdrop's data to the painter's units.
Only what lies within `size` is looked at, and Qt never sees a large coordinate.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

import numpy as np
from PySide6.QtCore import QBuffer, QRect, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, QTransform

from trasse.model.backdrop import Backdrop, BackdropKind, Caption, box_corners, placed
from trasse.physics.arrays import Floats, Ints

Size = tuple[float, float]

CAPITAL_HEIGHT = 0.72
"""Of a font's size."""
_MOST_PIXELS = 64_000_000
_MOST_CAPTIONS = 3000


def decoded(data: bytes, most_pixels: int) -> QImage | None:
    buffer = QBuffer()
    buffer.setData(data)
    reader = QImageReader(buffer)
    if reader.format().data() not in (b"png", b"jpeg", b"webp"):
        return None
    if reader.size().width() * reader.size().height() > most_pixels:
        return None
    image, formats = reader.read(), QImage.Format
    quick = formats.Format_ARGB32_Premultiplied if image.hasAlphaChannel() else formats.Format_RGB32
    return None if image.isNull() else image.convertToFormat(quick)


def _seen(view: Floats, size: Size) -> tuple[Floats, Floats]:
    """The box of the data that is in view."""
    if not 1e-30 < abs(np.linalg.det(view)) < 1e30:
        return np.full(2, np.inf), np.full(2, -np.inf)
    corners = placed(np.linalg.inv(view).astype(float), box_corners((0, 0), size))
    return corners.min(axis=0), corners.max(axis=0)


class Picture:
    """Halved again and again, so that a large picture is quick and smooth from afar."""

    def __init__(self, backdrop: Backdrop) -> None:
        image = decoded(backdrop.data, _MOST_PIXELS)
        self._levels = [] if image is None else [image]
        self.corners = box_corners((0, 0), (1, 1))[: 4 * len(self._levels)]

    def _level(self, width_px: float) -> QImage:
        last = self._levels[-1]
        while last.width() > 1.5 * width_px and min(last.width(), last.height()) > 8:
            last = last.scaled(last.size() / 2, mode=Qt.TransformationMode.SmoothTransformation)
            self._levels.append(last)
        return next((one for one in self._levels if one.width() <= 1.5 * width_px), last)

    def paint(self, painter: QPainter, view: Floats, size: Size, pixels_per_unit: float) -> None:
        low, high = np.clip(_seen(view, size), 0, 1)
        if not self._levels or (low >= high).any():
            return
        image = self._level(math.hypot(*view[:2, 0]) * pixels_per_unit)
        counts = np.array([image.width(), image.height()])
        first = np.maximum(np.floor(low * counts) - 1, 0).astype(int)
        last = np.minimum(np.ceil(high * counts) + 1, counts).astype(int)
        steps, start = view[:2, :2] / counts, placed(view, first / counts)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setTransform(QTransform(*steps.T.ravel().tolist(), *start.tolist()), True)
        painter.drawImage(0, 0, image.copy(QRect(*first.tolist(), *(last - first).tolist())))
        painter.restore()


class Strokes(NamedTuple):
    """The points of many lines, and the number of the line that each belongs to."""

    points: Floats
    line_of: Ints

    @property
    def goes_on(self) -> Any:
        """Whether each point is joined to the next."""
        return np.diff(self.line_of, append=-1) == 0

    def segments(self) -> Floats:
        rows = np.flatnonzero(self.goes_on)
        return np.stack((self.points[rows], self.points[rows + 1]), axis=1)

    def lines(self) -> list[Floats]:
        return np.split(self.points, np.flatnonzero(~self.goes_on) + 1)[:-1]


class _Lines:
    def __init__(self, shapes: Any) -> None:
        import shapely

        self._all = Strokes(*shapely.get_coordinates(shapes, return_index=True))
        self._bounds = shapely.bounds(shapes)

    def seen(self, view: Floats, size: Size) -> Strokes:
        low, high = _seen(view, size)
        touches = ((self._bounds[:, :2] <= high) & (self._bounds[:, 2:] >= low)).all(axis=1)
        rows = touches[self._all.line_of]
        return Strokes(placed(view, self._all.points[rows]), self._all.line_of[rows])


class Drawing:
    """The `rims` of areas run one way, and those of their holes the other."""

    def __init__(self, backdrop: Backdrop) -> None:
        import shapely

        unplaced = backdrop.placed_at(np.eye(3))
        shapes, self._captions = unplaced.shapes(), unplaced.captions()
        dimension = shapely.get_dimensions(shapes)
        self.dots, self.lines = _Lines(shapes[dimension == 0]), _Lines(shapes[dimension == 1])
        self.rims = _Lines(shapely.get_rings(shapely.orient_polygons(shapes[dimension == 2])))
        self._texts = np.array([(*c[:3], len(c.words)) for c in self._captions]).reshape(-1, 4)
        self.corners = unplaced.corners()

    def captions(self, view: Floats, size: Size, least: float) -> Iterator[Caption]:
        """Those in view that are at least that high. They are in the painter's units, and turn
        clockwise."""
        factor = complex(*view[:2, 0])
        at, height = placed(view, self._texts[:, :2]), self._texts[:, 2] * abs(factor)
        reach = (height * self._texts[:, 3])[:, None]
        is_shown = ((at > -reach) & (at < size + reach)).all(axis=1) & (height >= least)
        rows = np.flatnonzero(is_shown & (height < min(size)))
        for row in rows.tolist() if len(rows) <= _MOST_CAPTIONS else ():
            *_, turn_deg, align, words = self._captions[row]
            turn_deg = float(np.angle(factor, deg=True)) - turn_deg
            yield Caption(at[row, 0], at[row, 1], float(height[row]), turn_deg, align, words)


Figure = Picture | Drawing
_IN_USE = WeakValueDictionary[tuple[BackdropKind, bytes, bytes], Figure]()


def figure_of(backdrop: Backdrop) -> Figure:
    """It is made once, and shared for as long as anybody holds it."""
    key = (backdrop.kind, backdrop.data, backdrop.texts)
    if (figure := _IN_USE.get(key)) is None:
        is_picture = backdrop.kind is BackdropKind.PICTURE
        figure = _IN_USE[key] = Picture(backdrop) if is_picture else Drawing(backdrop)
    return figure
