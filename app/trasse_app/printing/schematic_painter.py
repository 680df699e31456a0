"""Paints a schematic, on paper and on the screen."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QRectF

from trasse.design.sheet import Circle, Label, Polygon, Schematic, Stroke
from trasse.model.elements import Point
from trasse_app.printing.canvas import Canvas
from trasse_app.theme import LIGHT, Theme

_OUTLINE_MM = 0.3
_CORNERS = 48


def paint_schematic(
    canvas: Canvas, schematic: Schematic, box: QRectF, theme: Theme = LIGHT
) -> None:
    """In the middle of the box, and made smaller if it would not fit."""
    scale = min(1.0, box.width() / schematic.width, box.height() / schematic.height)
    left = box.center().x() - scale * schematic.width / 2
    top = box.center().y() - scale * schematic.height / 2

    def placed(points: Iterable[Point]) -> list[Point]:
        return [(left + scale * x, top + scale * y) for x, y in points]

    for shape in schematic.shapes:
        if isinstance(shape, Stroke):
            colour = getattr(theme, shape.colour)
            canvas.line(placed(shape.points), colour, scale * shape.width, shape.dashes)
        elif isinstance(shape, Label):
            at, size = placed([shape.at])[0], round(scale * shape.size, 1)
            canvas.text(at, shape.text, size, shape.align, colour=theme.text, bold=shape.is_bold)
        else:
            area = _rounded(shape) if isinstance(shape, Circle) else shape
            corners = placed(area.points)
            if area.fill:
                canvas.fill(corners, getattr(theme, area.fill))
            if area.outline:
                colour = getattr(theme, area.outline)
                canvas.line([*corners, *corners[:2]], colour, scale * _OUTLINE_MM)


def _rounded(circle: Circle) -> Polygon:
    (x, y), radius = circle.centre, circle.radius
    angles = (math.tau * corner / _CORNERS for corner in range(_CORNERS))
    return Polygon(
        [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles], circle.fill
    )
