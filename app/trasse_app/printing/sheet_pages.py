"""A calculation sheet, laid out over as many upright pages as it needs."""

from collections.abc import Callable
from datetime import date
from functools import partial
from importlib.metadata import version

from PySide6.QtCore import QRectF

from trasse.design.chart import Chart
from trasse.design.sheet import Figures, Grid, Note, Sheet, Style
from trasse.model.settings import Settings
from trasse.model.text import tr
from trasse_app.printing.canvas import (
    GREY,
    HAIR,
    INK,
    LEFT,
    LINE_PITCH,
    RIGHT,
    Canvas,
    text_width,
    wrap,
)
from trasse_app.printing.chart_painter import ChartPainter
from trasse_app.printing.output import Page, Pages
from trasse_app.theme import LIGHT

_LEFT, _RIGHT, _TOP, _BOTTOM = 20.0, 12.0, 32.0, 24.0
_TEXT, _SMALL, _PAD = 3.0, 2.6, 1.2
_CHART = 88.0


def sheet_pages(sheet: Sheet, settings: Settings) -> Pages:
    return Pages(
        sheet.title,
        False,
        lambda _paper, width, height: _Flow(sheet, settings, width, height).pages(),
    )


class _Flow:
    """Each step of painting is noted on its page, and done when that page is printed."""

    def __init__(self, sheet: Sheet, settings: Settings, width: float, height: float) -> None:
        self._sheet, self._settings = sheet, settings
        self._right, self._bottom = width - _RIGHT, height - _BOTTOM
        self._steps: list[list[Page]] = [[]]
        self._y = _TOP

    @property
    def _width(self) -> float:
        return self._right - _LEFT

    def pages(self) -> list[Page]:
        for block in self._sheet.blocks:
            if isinstance(block, Grid):
                self._grid(block)
            elif isinstance(block, Figures):
                self._figures(block)
            elif isinstance(block, Note):
                self._note(block)
            else:
                self._chart(block)
            self._y += 3.5
        return [partial(self._paint, number) for number in range(len(self._steps))]

    def _paint(self, number: int, canvas: Canvas) -> None:
        settings, foot = self._settings, self._bottom + 4
        canvas.text_in(QRectF(_LEFT, 11, self._width, 9), self._sheet.title, 5.0, bold=True)
        project = "  ·  ".join(filter(None, (settings.title, settings.client)))
        canvas.text_in(QRectF(_LEFT, 19.5, self._width, 5), project, _TEXT, colour=GREY)
        canvas.line([(_LEFT, 26), (self._right, 26)], width=0.4)
        for step in self._steps[number]:
            step(canvas)
        cells = (
            (0.3, tr("Planner"), settings.planner),
            (0.32, tr("Checked (date, signature)"), ""),
            (0.23, f"Trasse {version('trasse')}", date.today().isoformat()),
            (0.15, tr("Page"), f"{number + 1} / {len(self._steps)}"),
        )
        left = _LEFT
        for share, name, value in cells:
            cell = QRectF(left, foot, share * self._width, 10)
            canvas.titled_cell(cell, name, value, 2.8)
            left = cell.right()

    def _take(self, height: float, keep: float = 0.0) -> float:
        """The top of a strip of this height, with room for `keep` more on the same page."""
        if self._y + height + keep > self._bottom and self._y > _TOP:
            self._steps.append([])
            self._y = _TOP
        self._y += height
        return self._y - height

    def _do(self, paint: Callable[..., None], *values: object, **options: object) -> None:
        self._steps[-1].append(lambda canvas: paint(canvas, *values, **options))

    def _heading(self, title: str) -> None:
        if title:
            self._do(
                Canvas.text_in,
                QRectF(_LEFT, self._take(6.5, 14), self._width, 6),
                title,
                3.4,
                bold=True,
            )

    def _note(self, note: Note) -> None:
        size, colour = (_TEXT, LIGHT.error) if note.is_warning else (_SMALL, GREY)
        text = tr("Warning: {text}", text=note.text) if note.is_warning else note.text
        for line in wrap(text, self._width, size):
            self._do(
                Canvas.text,
                (_LEFT, self._take(LINE_PITCH * size) + size / 2),
                line,
                size,
                colour=colour,
            )

    def _figures(self, figures: Figures) -> None:
        self._heading(figures.title)
        half, width = (len(figures.rows) + 1) // 2, self._width / 2 - 4
        for number in range(half):
            top = self._take(5.0)
            for left, (name, text, unit) in zip(
                (_LEFT, self._right - width), figures.rows[number::half], strict=False
            ):
                value_width = min(text_width(text, _TEXT, True) + 2, width - 40)
                value = QRectF(left + width - 16 - value_width, top, value_width, 5)
                self._do(Canvas.text_in, QRectF(left, top, value.left() - left, 5), name, _TEXT)
                self._do(Canvas.text_in, value, text, _TEXT, RIGHT, bold=True)
                self._do(Canvas.text, (value.right() + 1.5, top + 2.5), unit, _TEXT, colour=GREY)
                self._do(Canvas.line, [(left, top + 5), (left + width, top + 5)], HAIR, 0.1)

    def _chart(self, chart: Chart) -> None:
        top = self._take(_CHART)
        box = QRectF(_LEFT + 16, top + 2, self._width - 16, _CHART - 24)

        def paint(canvas: Canvas) -> None:
            painter = ChartPainter(canvas, chart, box, x_on_top=False)
            painter.paint()
            painter.legend(box.left(), box.bottom() + 13)

        self._do(paint)

    def _widths(self, grid: Grid) -> list[float]:
        """Numbers get what they need; texts share the rest, the longest giving way first."""
        rows = [row for row in range(len(grid.rows)) if not grid.spans(row)]
        wanted = []
        for column in range(len(grid.columns)):
            longest = sorted({grid.text(row, column) for row in rows}, key=len)[-8:]
            texts = [*grid.heading(column).split(), *longest, ""]
            wanted.append(max(text_width(text, _SMALL, True) for text in texts) + 2 * _PAD + 0.5)
        cap = max(wanted)
        while sum(widths := [min(width, cap) for width in wanted]) > self._width:
            cap *= 0.98
        return [width + (self._width - sum(widths)) / len(widths) for width in widths]

    def _grid(self, grid: Grid) -> None:
        self._heading(grid.title)
        widths, columns = self._widths(grid), range(len(grid.columns))
        aligns = [RIGHT if grid.is_number(column) else LEFT for column in columns]
        headings, page = [grid.heading(column) for column in columns], 0
        for row in range(len(grid.rows)):
            style, spans = grid.style(row), grid.spans(row)
            cells = [grid.text(row, column) for column in ([0] if spans else columns)]
            keep = 36 if style is Style.HEADING else 10  # a heading stays with its first rows
            self._take(0, self._height(cells, [self._width] if spans else widths, True) + keep)
            if page != len(self._steps):
                page = len(self._steps)
                self._row(headings, widths, aligns, Style.TOTAL, INK)
            self._row(cells, [self._width] if spans else widths, aligns, style, HAIR)

    def _height(self, cells: list[str], widths: list[float], bold: bool) -> float:
        lines = (
            wrap(cell, width - 2 * _PAD, _SMALL, bold)
            for cell, width in zip(cells, widths, strict=True)
        )
        return max(map(len, lines)) * LINE_PITCH * _SMALL + 1.2

    def _row(
        self, cells: list[str], widths: list[float], aligns: list[float], style: Style, rule: str
    ) -> None:
        bold = style in (Style.HEADING, Style.TOTAL)
        colour = {Style.NOTE: GREY, Style.MARKED: LIGHT.error}.get(style, INK)
        height = self._height(cells, widths, bold)
        top, left = self._take(height), _LEFT
        if style is Style.HEADING:
            self._do(Canvas.fill, QRectF(_LEFT, top, self._width, height), "#ececec")
        for cell, width, align in zip(cells, widths, aligns, strict=False):
            for number, line in enumerate(wrap(cell, width - 2 * _PAD, _SMALL, bold)):
                at = (
                    left + _PAD + align * (width - 2 * _PAD),
                    top + 0.6 + (number + 0.5) * LINE_PITCH * _SMALL,
                )
                self._do(Canvas.text, at, line, _SMALL, align, colour=colour, bold=bold)
            left += width
        self._do(Canvas.line, [(_LEFT, top + height), (self._right, top + height)], rule, 0.13)
