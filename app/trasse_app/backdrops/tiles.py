"""Which tiles a camera sees, and where. They are squares of the Web Mercator projection."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPolygonF, QTransform

from trasse.model import coordinates
from trasse.model.backdrop import box_corners
from trasse.model.errors import InputError
from trasse.physics.arrays import Floats
from trasse_app.backdrops.tile_store import Tile, TileStore
from trasse_app.editor.camera import Camera

_MERCATOR = "EPSG:3857"
_EQUATOR_M = 2 * math.pi * 6_378_137
_TILE_PX = 256
_MOST_TILES = 200
_COARSER = 5  # so many levels are searched for a stand-in


def tiles_in_view(camera: Camera, system: str, deepest: int) -> dict[Tile, Floats]:
    """From the middle outwards, each with its corners in pixels, clockwise from the top left.
    There are none where the view is not on earth."""
    try:
        seen = (
            coordinates.converted(camera.corners(), system, _MERCATOR) / _EQUATOR_M * (1, -1) + 0.5
        )
        across = math.dist(seen[0], seen[2]) / math.hypot(camera.width, camera.height)
        z = max(min(round(-math.log2(max(across, 1e-15) * _TILE_PX)), deepest), 0)
        low, high = (
            np.clip(end * 2**z, 0, 2**z - 1).astype(int) for end in (seen.min(0), seen.max(0))
        )
        if np.prod(high - low + 1) > _MOST_TILES:
            return {}
        cells = np.mgrid[low[0] : high[0] + 1, low[1] : high[1] + 1].reshape(2, -1).T
        corners = (cells[:, None] + box_corners((0, 0), (1, 1))).reshape(-1, 2)
        places = coordinates.converted(
            (corners / 2**z - 0.5) * (1, -1) * _EQUATOR_M, _MERCATOR, system
        )
    except InputError:
        return {}
    pixels, size = (
        camera.to_pixels(places).reshape(-1, 4, 2),
        np.array([camera.width, camera.height]),
    )
    touches = ((pixels.max(axis=1) > 0) & (pixels.min(axis=1) < size)).all(axis=1)
    order = np.argsort(np.hypot(*(pixels.mean(axis=1) - size / 2).T))
    return {Tile(z, *cells[row].tolist()): pixels[row] for row in order if touches[row]}


def paint_tiles(painter: QPainter, tiles: dict[Tile, Floats], store: TileStore) -> None:
    """A part of a coarser tile stands in for one that has not arrived."""
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    for (z, x, y), corners in tiles.items():
        for up in range(min(z, _COARSER) + 1):
            if (image := store.image(Tile(z - up, x >> up, y >> up))) is not None:
                width, height = image.width() / 2**up, image.height() / 2**up
                part = QRectF(x % 2**up * width, y % 2**up * height, width, height)
                painter.setTransform(_onto(corners))
                painter.drawImage(QRectF(-0.5, -0.5, _TILE_PX + 1, _TILE_PX + 1), image, part)
                break


def _onto(corners: Floats) -> QTransform:
    """Without perspective where that makes no difference, as it is much quicker."""
    first, right, opposite, below = corners
    if math.dist(right + below - first, opposite) < 0.4:
        return QTransform(*(right - first) / _TILE_PX, *(below - first) / _TILE_PX, *first)
    transform = QTransform()
    QTransform.squareToQuad(QPolygonF([QPointF(*c) for c in corners.tolist()]), transform)
    return transform.scale(1 / _TILE_PX, 1 / _TILE_PX)
