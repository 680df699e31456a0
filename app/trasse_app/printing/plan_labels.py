"""Labels on the plan, placed only where they cover nothing. Places are complex numbers."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRectF

from trasse.physics.arrays import Floats
from trasse_app.printing.canvas import CENTRE, GREY, INK, Canvas, text_width
from trasse_app.printing.plan_symbols import point_of

Places = NDArray[np.complex128]

_CELL = 0.25
_PITCH = 1.15
_AROUND = (1, -1j, 1j, -1, 1 - 1j, 1 + 1j, -1 - 1j, -1 + 1j)
_LONGEST = 40


def along(segments: Places, step: float) -> tuple[Places, NDArray[np.intp]]:
    """Points no more than a step apart on all segments, and the segment of each."""
    start, way = segments[:, 0], segments[:, 1] - segments[:, 0]
    counts = (np.abs(way) / step).astype(np.intp) + 2
    segment = np.repeat(np.arange(len(counts)), counts)
    number = np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment]
    return start[segment] + way[segment] * number / (counts - 1)[segment], segment


@lru_cache(maxsize=512)
def _raster(columns: int, rows: int) -> Places:
    """Points that fill a rectangle of so many cells about zero, at least one in each cell."""
    x, y = (np.linspace(-n * _CELL / 2, n * _CELL / 2, int(1.5 * n) + 2) for n in (columns, rows))
    return np.asarray(x[:, None] + 1j * y).ravel()


class Lettering:
    """Writes into a box, and keeps track of which of its cells are taken."""

    def __init__(self, canvas: Canvas, box: QRectF) -> None:
        self._canvas, self._corner = canvas, complex(box.left(), box.top())
        self._taken = np.ones((int(box.width() / _CELL), int(box.height() / _CELL)), bool)
        self._taken[2:-2, 2:-2] = False  # what lies outside is counted to the taken edge

    def _cells(self, places: Places) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        cells, (columns, rows) = (places - self._corner) / _CELL, self._taken.shape
        x = np.minimum(np.maximum(cells.real, 0), columns - 1)
        y = np.minimum(np.maximum(cells.imag, 0), rows - 1)
        return x.astype(np.intp), y.astype(np.intp)

    def keep_off_lines(self, segments: Places, widths: Floats) -> None:
        places, segment = along(segments, _CELL)
        way = segments[:, 1] - segments[:, 0]
        aside = (0.5j * widths * np.exp(1j * np.angle(way)))[segment]
        for share in (-1, -0.5, 0, 0.5, 1):
            self._taken[self._cells(places + share * aside)] = True

    def keep_off(self, middle: complex, width: float, height: float) -> None:
        self._taken[self._block(middle, width, height)] = True

    def _block(self, middle: complex, width: float, height: float) -> tuple[slice, slice]:
        first = (middle - complex(width, height) / 2 - self._corner) / _CELL
        last = first + complex(width, height) / _CELL
        return (
            slice(max(int(first.real), 0), max(int(last.real) + 1, 1)),
            slice(max(int(first.imag), 0), max(int(last.imag) + 1, 1)),
        )

    def _is_free(self, middle: complex, width: float, height: float) -> bool:
        cells = self._taken[self._block(middle, width, height)]
        return bool(cells.size) and not cells.any()

    def beside(
        self,
        at: complex,
        gap: float,
        lines: Sequence[str],
        size: float,
        colour: str = INK,
        towards: complex = 0,
    ) -> bool:
        """Whether there was room around that place, best in the given direction. Of several lines,
        the first is bold."""
        sides = sorted(_AROUND, key=lambda side: (abs(side), round(-(towards / side).real, 3)))
        bolds = [len(lines) > 1 and not number for number in range(len(lines))]
        lines = [_short(line) for line in lines]
        width = max(text_width(line, size, bold) for line, bold in zip(lines, bolds, strict=True))
        height = len(lines) * _PITCH * size
        for reach, side in ((reach, side) for reach in (0.7, 1.6, 3.0) for side in sides):
            edge = at + (gap + reach) * side / abs(side) ** 0.6
            middle = edge + complex(side.real * width, side.imag * height) / 2
            if self._is_free(middle, width, height):
                self.keep_off(middle, width + 1.2, height + 0.2)
                for number, (line, bold) in enumerate(zip(lines, bolds, strict=True)):
                    y = middle.imag + (number + 0.5) * _PITCH * size - height / 2
                    align, shade = (1 - side.real) / 2, GREY if number else colour
                    self._canvas.text((edge.real, y), line, size, align, colour=shade, bold=bold)
                return True
        return False

    def by_line(
        self, start: complex, end: complex, gap: float, text: str, size: float, colour: str
    ) -> bool:
        """Whether there was room along that segment, above it or else below."""
        text, way = _short(text), end - start
        width, height = text_width(text, size), _PITCH * size
        if abs(way) < 0.8 * width:
            return False
        ahead = way / abs(way) * (1 if way.real > 0.02 * way.imag else -1)
        columns, rows = math.ceil(width / _CELL), math.ceil(height / _CELL)
        covered, play = ahead * _raster(columns, rows), max(abs(way) - width, 1.5) / 2
        for shift in (0, -0.5, 0.5, -0.9, 0.9):
            for side in (-1j, 1j):
                middle = (start + end) / 2 + ahead * (
                    shift * play + side * (gap + 0.5 + height / 2)
                )
                if not self._taken[self._cells(middle + covered)].any():
                    self._taken[self._cells(middle + ahead * _raster(columns + 4, rows))] = True
                    turn_deg = round(math.degrees(cmath.phase(ahead)), 2)
                    at = point_of(middle)
                    self._canvas.text(at, text, size, CENTRE, colour=colour, turn_deg=turn_deg)
                    return True
        return False


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST else f"{name[: _LONGEST - 1]}…"
