"""Paints the backdrops and the tiles of the map."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from pyqtgraph import arrayToQPath
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

from trasse.model.backdrop import Backdrop, placed
from trasse.model.text import tr
from trasse.physics.arrays import Floats
from trasse_app import theme
from trasse_app.backdrops.figures import CAPITAL_HEIGHT, Drawing, Figure, Size, figure_of
from trasse_app.backdrops.tile_store import TileStore
from trasse_app.backdrops.tiles import paint_tiles, tiles_in_view
from trasse_app.editor.camera import Camera
from trasse_app.editor.painting import draw_lines, pen

_MARGIN_PX = 240
_DIMMED = 0.42
"""The opacity of pictures in the dark theme, whose light lettering would be lost on white."""
_TILE_OPACITY = 0.75
_CROWD = 8000  # so many points are painted plainly while they move
_CLEAR_RIM_PX = 40  # smaller outlines fade, or a town would be a blot from afar
_MOST_CASED = 1500
_FONT_PX, _LEGIBLE_PX = 40, 3.5


def corners_of(backdrops: Sequence[Backdrop]) -> Floats:
    corners = [placed(one.placement, figure_of(one).corners) for one in backdrops]
    return np.concatenate([np.zeros((0, 2)), *corners])


def blank_image(camera: Camera, ratio: float) -> QImage:
    size = QSize(camera.width, camera.height) * ratio
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    return image


class Underlay:
    """Backdrops are kept as a picture that is larger than the view. Panning only shifts it, and
    zooming stretches it until the camera rests."""

    def __init__(self, tiles: TileStore) -> None:
        self._tiles = tiles
        self._backdrops: Sequence[Backdrop] = ()
        self._figures: list[Figure] = []
        self._kept: tuple[QImage, Camera, theme.Theme] | None = None

    def show(self, backdrops: Sequence[Backdrop]) -> bool:
        """Whether that is a change."""
        if (shown := [one for one in backdrops if one.visible]) == list(self._backdrops):
            return False
        self._backdrops, self._figures, self._kept = shown, list(map(figure_of, shown)), None
        return True

    @property
    def is_empty(self) -> bool:
        return not self._backdrops

    def paint_tiles(self, painter: QPainter, camera: Camera, system: str, ratio: float) -> None:
        source = self._tiles.source
        tiles = tiles_in_view(camera, system, source.deepest) if source.is_on and system else {}
        self._tiles.want(list(tiles))
        if tiles:
            image = blank_image(camera, ratio)
            with QPainter(image) as on_image:
                paint_tiles(on_image, tiles, self._tiles)
            painter.setOpacity(_TILE_OPACITY * _dimming())
            painter.drawImage(QRectF(0, 0, camera.width, camera.height), image)
            painter.setOpacity(1)

    def paint_kept(self, painter: QPainter, camera: Camera, is_moving: bool) -> None:
        if self.is_empty:
            return
        ratio = painter.device().devicePixelRatioF()
        if not (self._kept and _serves(*self._kept, camera, ratio, is_moving)):
            if is_moving and self._kept is None:  # the backdrops themselves may be on the move
                self.paint(painter, camera, ratio, is_draft=True)
                return
            more = 2 * _MARGIN_PX
            wide = replace(camera, width=camera.width + more, height=camera.height + more)
            self._kept = (blank_image(wide, ratio), wide, theme.current())
            with QPainter(self._kept[0]) as on_image:
                on_image.setFont(painter.font())
                self.paint(on_image, wide, ratio)
        painter.drawImage(_place_of(self._kept[1], camera), self._kept[0])

    def paint(
        self, painter: QPainter, camera: Camera, ratio: float, is_draft: bool = False
    ) -> None:
        size = (camera.width, camera.height)
        for backdrop, figure in zip(self._backdrops, self._figures, strict=True):
            view = camera.view @ backdrop.placement
            painter.save()
            if isinstance(figure, Drawing):
                painter.setOpacity(backdrop.opacity)
                _paint_drawing(painter, figure, view, size, is_draft)
            else:
                painter.setOpacity(backdrop.opacity * _dimming())
                figure.paint(painter, view, size, ratio)
            painter.restore()

    def notes(self, system: str) -> Iterator[tuple[str, bool]]:
        """What belongs at the foot of the map, and whether it is a warning."""
        if self._tiles.source.is_on and system:
            yield self._tiles.source.attribution, False
            if why := self._tiles.failure:
                yield tr("Map tiles are missing: {why}.", why=why), True
        for backdrop, figure in zip(self._backdrops, self._figures, strict=True):
            if not len(figure.corners):
                yield tr("The backdrop “{name}” is damaged.", name=backdrop.name), True
            elif not backdrop.to_scale:
                yield tr("The scale of “{name}” is not known yet.", name=backdrop.name), True

    def paint_notes(self, painter: QPainter, camera: Camera, system: str) -> list[QRectF]:
        """From the bottom left upwards; gives the room that they take."""
        colours, font, boxes = theme.current(), QFont(painter.font()), list[QRectF]()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        metrics, bottom = QFontMetricsF(font), camera.height - 6.0
        painter.save()
        painter.setFont(font)
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        for text, is_warning in self.notes(system):
            box = metrics.boundingRect(QRectF(0, 0, camera.width - 200, 0), flags, text)
            box.adjust(-6, -2, 6, 2)
            box.moveBottomLeft(QPointF(6, bottom))
            paint_plate(painter, box)
            painter.setPen(QColor(colours.warning if is_warning else colours.muted))
            painter.drawText(box, flags, text)
            boxes.append(box)
            bottom = box.top() - 3
        painter.restore()
        return boxes


def plate_colour() -> QColor:
    """A ground on which lettering can be read, whatever lies below."""
    colour = QColor(theme.current().base)
    colour.setAlpha(205)
    return colour


def paint_plate(painter: QPainter, box: QRectF) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(plate_colour())
    painter.drawRoundedRect(box, 4, 4)


def paint_casing(painter: QPainter, segments: Floats, widths_px: Floats) -> None:
    """A rim that sets the trenches off from whatever lies below."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for width in np.unique(widths_px).tolist() if len(segments) <= _MOST_CASED else ():
        draw_lines(painter, segments[widths_px == width], pen(theme.current().base, width + 2.5))


def _dimming() -> float:
    return _DIMMED if theme.current().is_dark else 1.0


def _place_of(wide: Camera, camera: Camera) -> QRectF:
    corners = wide.point(QPointF(0, 0)), wide.point(QPointF(wide.width, wide.height))
    return QRectF(*map(camera.pixel, corners))


def _serves(
    image: QImage, wide: Camera, colours: theme.Theme, camera: Camera, ratio: float, is_moving: bool
) -> bool:
    place, growth = _place_of(wide, camera), camera.scale_px_m / wide.scale_px_m
    is_exact = (
        growth == 1 and (place.topLeft() - place.topLeft().toPoint()).manhattanLength() < 0.01
    )
    return (
        colours is theme.current()
        and image.devicePixelRatio() == ratio
        and place.contains(QRectF(0, 0, camera.width, camera.height))
        and (is_exact or (is_moving and growth < 4))
    )


def _paint_drawing(
    painter: QPainter, drawing: Drawing, view: Floats, size: Size, is_draft: bool
) -> None:
    ink, wash = QColor(theme.current().text), QColor(theme.current().muted)
    ink.setAlpha(135)
    wash.setAlpha(34)
    rims, lines, dots = (
        some.seen(view, size) for some in (drawing.rims, drawing.lines, drawing.dots)
    )
    is_plain = is_draft and len(rims.points) + len(lines.points) + len(dots.points) > _CROWD
    if len(rims.points) and not is_plain:
        areas = arrayToQPath(*rims.points.T, connect=rims.goes_on, finiteCheck=False)
        areas.setFillRule(Qt.FillRule.WindingFill)
        painter.fillPath(areas, wash)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, not is_plain)
    thin = pen(ink, 0 if painter.device().devicePixelRatioF() <= 2 else 0.7)  # 0 is the quickest
    crosses = dots.points[:, None, None] + np.array([[(-3, 0), (3, 0)], [(0, -3), (0, 3)]])
    draw_lines(painter, np.concatenate((lines.segments(), crosses.reshape(-1, 2, 2))), thin)
    outlines, faint = rims.segments(), QColor(ink)
    mean_rim_px = np.hypot(*np.diff(outlines, axis=1).T).sum() / max((~rims.goes_on).sum(), 1)
    faint.setAlphaF(ink.alphaF() * float(np.clip(mean_rim_px / _CLEAR_RIM_PX, 0.12, 1)))
    draw_lines(painter, outlines, pen(faint, thin.widthF()))
    font = QFont(painter.font())
    font.setPixelSize(_FONT_PX)
    painter.setFont(font)
    painter.setPen(ink)
    advance = QFontMetricsF(font).horizontalAdvance
    for x, y, height, turn_deg, align, words in (
        () if is_plain else drawing.captions(view, size, _LEGIBLE_PX)
    ):
        painter.save()
        painter.translate(x, y)
        painter.rotate(turn_deg)
        painter.scale(*[height / CAPITAL_HEIGHT / _FONT_PX] * 2)
        painter.drawText(QPointF(-align * advance(words), 0), words)
        painter.restore()
