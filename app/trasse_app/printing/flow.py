"""Blocks laid out one below the other, over as many pages as they need."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from PySide6.QtCore import QRectF

from trasse.design.chart import Chart
from trasse.design.sheet import Block, Figures, Grid, Note, Schematic, Style
from trasse.model.text import tr
from trasse_app.printing.canvas import (
    GREY,
    HAIR,
    INK,
    LEFT,
    LINE_PITCH,
    NAVY,
    RIGHT,
    Canvas,
    text_width,
    wrap,
)
from trasse_app.printing.chart_painter import ChartPainter, axis_width
from trasse_app.printing.output import Page
from trasse_app.printing.schematic_painter import paint_schematic
from trasse_app.printing.table import Table
from trasse_app.theme import LIGHT

_TEXT, _SMALL, _TITLE, _CHAPTER = 2.9, 2.7, 3.4, 5.0
_GAP, _CHART, _UNIT = 4.0, 88.0, 14.0
_TITLE_ROOM, _CHAPTER_ROOM = 6.5, 12.0
_FEW_ROWS = 3
"""No fewer stand alone at the top or the bottom of a page."""

Painting = Callable[[Canvas, QRectF], None]


class Heading(NamedTuple):
    """`number` is that of a chapter, and empty for a block's title. Pages count from zero."""

    number: str
    title: str
    page: int = 0
    opens_page: bool = False


class Flow:
    """Each step of painting is noted on its page, and done when that page is printed. Headings
    wait for what follows them, so that none ends a page."""

    def __init__(self, box: QRectF) -> None:
        self.box, self._y = box, box.top()
        self.pages: list[list[Page]] = [[]]
        self.headings: list[Heading] = []
        self._waiting: list[Heading] = []

    def chapter(self, number: str, title: str) -> None:
        self._y += _GAP * (self._y > self.box.top())
        self._waiting.append(Heading(number, title))

    def add(self, blocks: Sequence[Block]) -> None:
        for block, following in zip_longest(blocks, blocks[1:]):
            if isinstance(block, Grid):
                self._grid(block)
            elif isinstance(block, Figures):
                self._figures(
                    block, _CHART + _GAP if isinstance(following, Chart | Schematic) else 0.0
                )
            elif isinstance(block, Note):
                self._note(block, 40.0 if self._waiting and following else 0.0)
            elif isinstance(block, Schematic):
                height = block.height * min(1.0, self.box.width() / block.width)
                self.place(min(height, 0.8 * self.box.height()), partial(_schematic, block))
            else:
                self.place(_CHART, partial(_chart, block))
            self._y += _GAP / (3 if isinstance(block, Note) and isinstance(following, Note) else 1)

    def add_if_room(self, title: str, drawing: Schematic) -> None:
        if self._y + _TITLE_ROOM + drawing.height <= self.box.bottom():
            self._title(title)
            self.add([drawing])

    def place(self, height: float, paint: Painting, keep: float = 0.0) -> None:
        """A strip of this height, with room for `keep` more on the same page."""
        self._make_room(height + keep)
        self._put(height, paint)

    def _put(self, height: float, paint: Painting) -> None:
        strip = QRectF(self.box.left(), self._y, self.box.width(), height)
        self.pages[-1].append(lambda canvas: paint(canvas, strip))
        self._y += height

    def _make_room(self, height: float) -> None:
        heights = [_CHAPTER_ROOM if heading.number else _TITLE_ROOM for heading in self._waiting]
        if self._y + sum(heights) + height > self.box.bottom() and self.pages[-1]:
            self._turn_page()
        for heading, room in zip(self._waiting, heights, strict=True):
            self.headings.append(
                heading._replace(page=len(self.pages) - 1, opens_page=not self.pages[-1])
            )
            self._put(room, partial(_heading, heading))
        self._waiting = []

    def _turn_page(self) -> None:
        self.pages.append([])
        self._y = self.box.top()

    def _title(self, title: str) -> None:
        if title:
            self._waiting.append(Heading("", title))

    def _note(self, note: Note, keep: float) -> None:
        size, colour = (_TEXT, LIGHT.error) if note.is_warning else (_SMALL, GREY)
        text = tr("Warning: {text}", text=note.text) if note.is_warning else note.text
        lines = wrap(text, self.box.width(), size)
        self._make_room(min(len(lines), 6) * LINE_PITCH * size + keep)
        for line in lines:
            self.place(LINE_PITCH * size, partial(_lines, [line], size, LEFT, colour, False))

    def _figures(self, figures: Figures, keep: float) -> None:
        """In two columns, on one page if they are few."""
        self._title(figures.title)
        half, width = (len(figures.rows) + 1) // 2, self.box.width() / 2 - 4
        unit = max([_UNIT, *(text_width(row[2], _TEXT) + 2 for row in figures.rows)])
        pairs = [
            [_Figure.of(row, width, unit) for row in figures.rows[n::half]] for n in range(half)
        ]
        heights = [max(figure.height for figure in pair) for pair in pairs]
        self._make_room(sum(heights[:12]) + keep)
        for pair, height in zip(pairs, heights, strict=True):
            self.place(height, partial(_figures, pair, width, unit))

    def _grid(self, grid: Grid) -> None:
        if not grid.rows:
            return
        self._title(grid.title)
        table, first = Table(grid, self.box.width()), 0
        heights = table.heights
        self._make_room(table.header_height + sum(heights[: 2 * _FEW_ROWS - 1]))
        while True:
            end, height = first + 1, table.header_height + heights[first]
            while end < len(heights) and self._y + height + heights[end] <= self.box.bottom():
                height, end = height + heights[end], end + 1
            if end < len(heights):
                end = max(min(end, len(heights) - _FEW_ROWS), min(end, first + _FEW_ROWS))
                while end > first + 1 and grid.style(end - 1) is Style.HEADING:
                    end -= 1
            height = table.header_height + sum(heights[first:end])
            self._put(height, partial(table.paint, range(first, end)))
            if (first := end) == len(heights):
                return
            self._turn_page()
            if grid.title:
                continued = Heading("", tr("{title} (continued)", title=grid.title))
                self._put(_TITLE_ROOM, partial(_heading, continued))


class _Figure(NamedTuple):
    name: list[str]
    value: list[str]
    unit: str

    @classmethod
    def of(cls, row: tuple[str, str, str], width: float, unit_width: float) -> "_Figure":
        """Name and value wrap only where both together are too long."""
        name, value, unit = row
        room = width - unit_width - 3
        for_name = min(
            text_width(name, _TEXT), max(room - text_width(value, _TEXT, True), room / 2)
        )
        names = wrap(name, for_name + 0.1, _TEXT)
        return cls(names, wrap(value, room - for_name + 0.1, _TEXT, True), unit)

    @property
    def height(self) -> float:
        return max(len(self.name), len(self.value)) * LINE_PITCH * _TEXT + 1.4


def _figures(
    pair: Sequence[_Figure], width: float, unit_width: float, canvas: Canvas, box: QRectF
) -> None:
    for left, figure in zip((box.left(), box.right() - width), pair, strict=False):
        cell = QRectF(left, box.top() + 0.7, width - unit_width, box.height())
        _lines(figure.name, _TEXT, LEFT, INK, False, canvas, cell)
        _lines(figure.value, _TEXT, RIGHT, INK, True, canvas, cell)
        _lines(
            [figure.unit], _TEXT, LEFT, GREY, False, canvas, cell.translated(cell.width() + 1.5, 0)
        )
        canvas.line([(left, box.bottom()), (left + width, box.bottom())], HAIR, 0.1)


def _lines(
    lines: list[str],
    size: float,
    align: float,
    colour: str,
    bold: bool,
    canvas: Canvas,
    box: QRectF,
) -> None:
    for number, line in enumerate(lines):
        at = (box.left() + align * box.width(), box.top() + (number + 0.5) * LINE_PITCH * size)
        canvas.text(at, line, size, align, colour=colour, bold=bold)


def _heading(heading: Heading, canvas: Canvas, box: QRectF) -> None:
    if not heading.number:
        canvas.text_in(box.adjusted(0, 0, 0, -1), heading.title, _TITLE, colour=NAVY, bold=True)
        return
    line, indent = box.adjusted(0, 0, 0, -4), 11 * bool(heading.number.strip())
    canvas.text_in(line, heading.number, _CHAPTER, colour=NAVY)
    canvas.text_in(line.adjusted(indent, 0, 0, 0), heading.title, _CHAPTER, colour=NAVY, bold=True)
    canvas.line([(line.left(), line.bottom()), (line.right(), line.bottom())], NAVY, 0.4)


def _schematic(schematic: Schematic, canvas: Canvas, box: QRectF) -> None:
    paint_schematic(canvas, schematic, box)


def _chart(chart: Chart, canvas: Canvas, box: QRectF) -> None:
    plot = box.adjusted(0, 2, -13 if chart.right else -4, -22)
    plot.adjust(axis_width(chart, plot.height()), 0, 0, 0)
    painter = ChartPainter(canvas, chart, plot, x_on_top=False)
    painter.paint()
    painter.legend(plot.left(), plot.bottom() + 13)
