"""A grid on paper: the widths of its columns, the heights of its rows, and their painting."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF

from trasse.design.sheet import Grid, Style
from trasse.model.text import tr
from trasse_app.printing.canvas import (
    GREY,
    HAIR,
    INK,
    LEFT,
    LINE_PITCH,
    NAVY,
    RIGHT,
    WASH,
    Canvas,
    text_width,
    wrap,
)
from trasse_app.theme import LIGHT

_SIZES = (2.7, 2.5, 2.3, 2.1, 1.9, 1.7)
_PAD, _AIR, _INDENT = 1.2, 0.55, 6.0
_ALERT = "#fcefec"
_MOST_LINES = 50  # so that any row fits on a page
_NARROW = 20.0
"""Text is wrapped down to this width before the type is made smaller."""


class Table:
    """Numbers get the width that they need; texts share the rest, the longest giving way first."""

    def __init__(self, grid: Grid, width: float) -> None:
        self._grid, self._width = grid, width
        columns = range(len(grid.columns))
        self._aligns = [RIGHT if grid.is_number(column) else LEFT for column in columns]
        self._cells = [
            [grid.text(row, column) for column in ([0] if grid.spans(row) else columns)]
            for row in range(len(grid.rows))
        ]
        self._size, widths, self._tight, spare = self._measure()
        self._indents = [  # text keeps its distance from a number before it
            spare * (column > 0 and self._aligns[column - 1] > self._aligns[column])
            for column in columns
        ]
        self._widths = [width - indent for width, indent in zip(widths, self._indents, strict=True)]
        self._labels = [
            self._wrap(tr(field.label), room, True)
            for field, room in zip(grid.columns, self._widths, strict=True)
        ]
        self._label_lines = max(map(len, self._labels))
        has_units = any(field.unit for field in grid.columns)
        self.header_height = self._height(self._label_lines + has_units) + 0.8
        self.heights = [self._row_height(row) for row in range(len(grid.rows))]

    def _measure(self) -> tuple[float, list[float], list[int], float]:
        """The size of the type, the widths, the columns in which text must wrap, and the width
        that each has to spare."""
        grid, first = self._grid, _SIZES[0]
        plain = [cells for row, cells in enumerate(self._cells) if not grid.spans(row)]
        totals = [self._cells[row] for row in range(len(grid.rows)) if self._is_total(row)]
        contents, least = [], []
        for column, field in enumerate(grid.columns):
            texts = {cells[column] for cells in plain}
            if grid.is_number(column):  # digits are equally wide
                texts = set(sorted(texts, key=len)[-8:])
            heading = max(
                text_width(w, first, True) for w in (*tr(field.label).split(), field.unit)
            )
            bold = (text_width(cells[column], first, True) for cells in totals)
            contents.append(max([heading, *bold, *(text_width(text, first) for text in texts)]))
            floor = 2 * _NARROW if grid.is_number(column) else _NARROW
            least.append(min(contents[-1], max(heading, floor)))
        padding = 2 * _PAD + 0.4
        room = self._width - padding * len(contents)
        size = next((s for s in _SIZES if sum(least) * s / first <= room), _SIZES[-1])
        shrink = min(size / first, room / max(sum(least), 1e-9))
        wanted, cap = [width * size / first for width in contents], self._width

        def capped() -> list[float]:
            return [max(min(w, cap), low * shrink) for w, low in zip(wanted, least, strict=True)]

        while sum(widths := capped()) > room + 1e-6:
            cap *= 0.98
        tight = [column for column, width in enumerate(widths) if width < wanted[column]]
        spare = (room - sum(widths)) / len(widths)
        widths = [width + padding + spare for width in widths]
        return size, widths, tight, min(spare, _INDENT)

    def _is_total(self, row: int) -> bool:
        return self._grid.style(row) is Style.TOTAL

    def _wrap(self, text: str, width: float, bold: bool) -> list[str]:
        lines = wrap(text, width - 2 * _PAD, self._size, bold)
        return [*lines[:_MOST_LINES], "…"] if lines[_MOST_LINES:] else lines

    def _height(self, lines: int) -> float:
        return lines * LINE_PITCH * self._size + 2 * _AIR

    def _wrapped(self, row: int) -> dict[int, list[str]]:
        """The lines of those cells that may have several."""
        cells, style = self._cells[row], self._grid.style(row)
        if self._grid.spans(row):
            return {0: self._wrap(cells[0], self._width, style is Style.HEADING)}
        return {c: self._wrap(cells[c], self._widths[c], style is Style.TOTAL) for c in self._tight}

    def _row_height(self, row: int) -> float:
        return self._height(max(map(len, self._wrapped(row).values()), default=1))

    def paint(self, rows: range, canvas: Canvas, box: QRectF) -> None:
        """These rows, below the header."""
        left, right, top = box.left(), box.right(), box.top() + self.header_height
        canvas.fill(QRectF(left, box.top(), box.width(), self.header_height), WASH)
        self._write(canvas, left, box.top() + 0.4, self._labels, NAVY, True)
        units = [[*[""] * self._label_lines, field.unit] for field in self._grid.columns]
        self._write(canvas, left, box.top() + 0.4, units, GREY, False)
        for row in rows:
            style, bottom, wrapped = (
                self._grid.style(row),
                top + self.heights[row],
                self._wrapped(row),
            )
            if style is Style.MARKED:
                canvas.fill(QRectF(left, top, box.width(), bottom - top), _ALERT)
                canvas.fill(QRectF(left - 1, top, 1, bottom - top), LIGHT.error)
            elif style is Style.TOTAL:
                canvas.line([(left, top), (right, top)], INK, 0.25)
            cells = [wrapped.get(column, [cell]) for column, cell in enumerate(self._cells[row])]
            colour = {Style.NOTE: GREY, Style.HEADING: NAVY}.get(style)
            self._write(
                canvas, left, top, cells, colour or INK, style in (Style.HEADING, Style.TOTAL)
            )
            canvas.line([(left, bottom), (right, bottom)], HAIR, 0.1)
            top = bottom
        rule = box.top() + self.header_height
        canvas.line([(left, rule), (right, rule)], NAVY, 0.3)

    def _write(
        self,
        canvas: Canvas,
        left: float,
        top: float,
        cells: Sequence[Sequence[str]],
        colour: str,
        bold: bool,
    ) -> None:
        """A single cell spans the row."""
        aligns = self._aligns if len(cells) == len(self._aligns) else [LEFT]
        for lines, width, indent, align in zip(
            cells, self._widths, self._indents, aligns, strict=False
        ):
            left += indent
            x = left + _PAD + align * (width - 2 * _PAD)
            for number, line in enumerate(lines):
                y = top + _AIR + (number + 0.5) * LINE_PITCH * self._size
                canvas.text((x, y), line, self._size, align, colour=colour, bold=bold)
            left += width
