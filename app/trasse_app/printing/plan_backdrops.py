"""The visible backdrops, faintly under the printed plan."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from trasse.model.backdrop import Backdrop
from trasse.physics.arrays import Floats
from trasse_app.backdrops.figures import CAPITAL_HEIGHT, Drawing, Picture, figure_of
from trasse_app.printing.canvas import Canvas

_PICTURE_OPACITY, _LINE_INK, _TEXT_INK = 0.5, 0.36, 0.45
_PIXELS_PER_MM, _MOST_PIXELS = 8.0, 20e6
_LINE_MM, _CROSS_MM, _LEGIBLE_MM = 0.13, 0.5, 0.9


class PlanBackdrops:
    """Pictures lie under all drawings, which stay vector graphics."""

    def __init__(self, backdrops: Sequence[Backdrop]) -> None:
        self._shown = [(one, figure_of(one)) for one in backdrops if one.visible and one.opacity]

    def paint(self, canvas: Canvas, box: QRectF, view: Floats) -> None:
        """`view` takes the project's coordinates to millimetres from the corner of the box."""
        size = (box.width(), box.height())
        if pictures := [(one, fig) for one, fig in self._shown if isinstance(fig, Picture)]:
            fineness = min(_PIXELS_PER_MM, (_MOST_PIXELS / (size[0] * size[1])) ** 0.5)
            image = QImage((box.size() * fineness).toSize(), QImage.Format.Format_RGB32)
            image.fill(Qt.GlobalColor.white)
            with QPainter(image) as painter:
                painter.scale(image.width() / size[0], image.height() / size[1])
                for backdrop, picture in pictures:
                    painter.setOpacity(_PICTURE_OPACITY * backdrop.opacity)
                    picture.paint(painter, view @ backdrop.placement, size, fineness)
            canvas.picture(box, image)
        for backdrop, figure in self._shown:
            if isinstance(figure, Drawing):
                _paint_drawing(canvas, box, figure, view @ backdrop.placement, backdrop.opacity)


def _grey(ink: float) -> str:
    return QColor.fromHslF(0, 0, 1 - ink).name()


def _paint_drawing(
    canvas: Canvas, box: QRectF, drawing: Drawing, view: Floats, opacity: float
) -> None:
    size, corner = (box.width(), box.height()), np.array([box.left(), box.top()])
    lines = [
        line for some in (drawing.rims, drawing.lines) for line in some.seen(view, size).lines()
    ]
    arms = _CROSS_MM * np.array([[(-1, 0), (1, 0)], [(0, -1), (0, 1)]])
    lines += [dot + arm for dot in drawing.dots.seen(view, size).points for arm in arms]
    colour = _grey(_LINE_INK * opacity)
    for line in lines:
        canvas.line((line + corner).round(3).tolist(), colour, _LINE_MM)
    colour = _grey(_TEXT_INK * opacity)
    for x, y, height, turn_deg, align, words in drawing.captions(view, size, _LEGIBLE_MM):
        middle = (
            complex(x, y) + complex(*corner) - 0.5j * height * np.exp(1j * np.radians(turn_deg))
        )
        at, font_mm = (middle.real, middle.imag), round(height / CAPITAL_HEIGHT, 1)
        canvas.text(at, words, font_mm, align, colour=colour, turn_deg=turn_deg)
