"""A calculation sheet as data. The screen, the printer and the command line all show from this."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from trasse.design.chart import Chart
from trasse.model.elements import Point
from trasse.model.fields import Field, Number, Text
from trasse.model.text import tr
from trasse.model.units import Quantity


class Style(Enum):
    PLAIN = "plain"
    HEADING = "heading"  # its first cell spans the row
    NOTE = "note"  # and so does this one's
    TOTAL = "total"
    MARKED = "marked"  # outside a range or a limit


@dataclass(frozen=True)
class Grid:
    """Rows hold a value for each column: text, or a number in SI units."""

    title: str
    columns: Sequence[Field]
    rows: Sequence[Sequence[Any]]
    styles: dict[int, Style] = field(default_factory=dict)

    def heading(self, column: int) -> str:
        field = self.columns[column]
        return tr(field.label) + (f", {field.unit}" if field.unit else "")

    def is_number(self, column: int) -> bool:
        return isinstance(self.columns[column], Number)

    def style(self, row: int) -> Style:
        return self.styles.get(row, Style.PLAIN)

    def spans(self, row: int) -> bool:
        return self.style(row) in (Style.HEADING, Style.NOTE)

    def text(self, row: int, column: int) -> str:
        cells, field = self.rows[row], self.columns[column]
        value = cells[column] if column < len(cells) else None
        if isinstance(field, Number) and not isinstance(value, str):
            return field.quantity.number(math.nan if value is None else value)
        return value or ""


@dataclass(frozen=True)
class Figures:
    """Named values: label, text and unit."""

    title: str
    rows: Sequence[tuple[str, str, str]]


@dataclass(frozen=True)
class Note:
    text: str
    is_warning: bool = False


@dataclass(frozen=True)
class Stroke:
    """A line. Colours name attributes of the theme, and `dashes` are in line widths."""

    points: Sequence[Point]
    colour: str = "text"
    width: float = 0.25
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Polygon:
    """An empty `fill` or `outline` is not painted."""

    points: Sequence[Point]
    fill: str = "base"
    outline: str = "text"


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: str = "base"


@dataclass(frozen=True)
class Label:
    """`align` is the share of the text that lies to the left of `at`."""

    at: Point
    text: str
    align: float = 0.5
    size: float = 2.9
    is_bold: bool = False


Shape = Stroke | Polygon | Circle | Label


@dataclass(frozen=True)
class Schematic:
    """A drawing in millimetres, with y downwards. Later shapes cover earlier ones."""

    width: float
    height: float
    shapes: Sequence[Shape]


Block = Grid | Figures | Note | Chart | Schematic


@dataclass(frozen=True)
class Sheet:
    title: str
    blocks: Sequence[Block]


def numbers(label: str, quantity: Quantity, key: str = "") -> Number:
    """A column; `key` names it in JSON."""
    return Number(label, "", quantity, -math.inf, math.inf, column=key, editable=False)


def words(label: str, key: str = "") -> Text:
    return Text(label, "", column=key, editable=False)
