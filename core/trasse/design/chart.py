"""A chart as data. The screen and the printed sheet both draw from this."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats


@dataclass(frozen=True)
class Series:
    """`colour` names an attribute of the theme. `dashes` are in line widths, and tell the series
    apart in monochrome. One without a label is left out of the legend."""

    label: str
    x: Floats
    y: Floats
    colour: str
    width_mm: float = 0.3
    dashes: tuple[float, ...] = ()
    has_dots: bool = False
    is_ground: bool = False
    is_points: bool = False  # dots alone, whose size follows the width
    note: str = ""  # follows the label in a printed legend


@dataclass(frozen=True)
class Span:
    """A labelled vertical distance. The label lies on the side towards the chart's middle."""

    label: str
    x: float
    low: float
    high: float
    colour: str = "text"


@dataclass(frozen=True)
class Axis:
    """Values between `gap[0]` and `gap[1]` are cut out, so that a far line does not squash the
    rest. `squeeze` gives a value's place on the axis that is left."""

    label: str
    low: float
    high: float
    gap: tuple[float, float] | None = None
    is_log: bool = False

    def squeeze(self, values: ArrayLike) -> Floats:
        placed = np.asarray(values, dtype=float)
        if self.is_log:
            return np.asarray(np.log10(placed))
        return placed - np.clip(placed, *self.gap) + self.gap[0] if self.gap else placed

    def value_at(self, place: float) -> float:
        if self.is_log:
            return math.pow(10, place)
        return place + self.gap[1] - self.gap[0] if self.gap and place > self.gap[0] else place

    @property
    def extent(self) -> tuple[float, float]:
        return float(self.squeeze(self.low)), float(self.squeeze(self.high))

    def ticks(self, most: float, extent: tuple[float, float] | None = None) -> list[float]:
        """Round values within an extent of places, clear of the gap."""
        low, high = extent or self.extent
        if self.is_log:
            per_decade = most / (high - low)
            steps = (
                (1, 1.5, 2, 3, 4, 5, 6, 8)
                if per_decade > 12
                else (1, 2, 5)[: 3 if per_decade > 4 else 1]
            )
            values = (
                s * 10.0**p for p in range(math.floor(low), math.ceil(high) + 1) for s in steps
            )
            return [value for value in values if low - 1e-9 <= math.log10(value) <= high + 1e-9]
        step = round_step((high - low) / max(most, 1))
        first, last = self.value_at(low), self.value_at(high)
        if not self.gap:
            return _multiples(step, first, last)
        below = _multiples(step, first, min(last, self.gap[0] - 0.2 * step))
        above = (max(first, self.gap[1] + 0.2 * step), last)
        # What lies above the gap is short, but must not stay without a number.
        return below + (_multiples(step, *above) or _multiples(round_step(step / 4), *above)[:1])

    def labels(self, values: Sequence[float]) -> list[str]:
        if self.is_log:
            return [_with_power(value) for value in values]
        return tick_labels(values)


def _with_power(value: float) -> str:
    factor, _, power = f"{value:.3g}".partition("e")
    if not power:
        return factor
    raised = str(int(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{factor}·10{raised}".removeprefix("1·")


def padded(label: str, values: Iterable[float]) -> Axis:
    """An axis with round ends around these values."""
    finite = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(finite), max(finite)
    step = round_step(((high - low) or 1.0) / 10)
    return Axis(label, math.floor(low / step + 1e-6) * step, math.ceil(high / step + 0.2) * step)


def _multiples(step: float, first: float, last: float) -> list[float]:
    counts = range(math.ceil(first / step - 1e-9), math.floor(last / step + 1e-9) + 1)
    return [round(count * step, 9) + 0.0 for count in counts]


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    spans: tuple[Span, ...] = ()

    def label_place(self, span: Span, width: float, height: float) -> float:
        """The place on the y axis, nearest to a span's middle, at which no line runs through its
        label. The label's size is given in the units of the axes."""
        across = span.x + np.linspace(0, width if self.is_on_left(span) else -width, 60)
        lines = [np.interp(across, series.x, self.y.squeeze(series.y)) for series in self.series]
        taken = np.concatenate([*lines, self.y.extent, (self.y.gap or ())[:1]])
        steps = np.array(sorted(np.arange(-6, 6, 0.1), key=abs))
        places = self.y.squeeze([span.low, span.high]).mean() + steps * height
        is_clear = np.abs(taken[:, None] - places).min(axis=0) > height / 2
        is_clear &= (places > self.y.extent[0]) & (places < self.y.extent[1])
        return float(places[is_clear.argmax()])

    def is_on_left(self, span: Span) -> bool:
        return span.x < (self.x.low + self.x.high) / 2


def tick_labels(values: Sequence[float]) -> list[str]:
    """With as many decimals as the finest of them needs.

    >>> tick_labels([0.0, 0.5, 1.0])
    ['0.0', '0.5', '1.0']
    """
    decimals = max((len(f"{v:.6f}".rstrip("0").partition(".")[2]) for v in values), default=0)
    return [f"{round(value, decimals) + 0.0:.{decimals}f}" for value in values]


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, … that is not below `least`."""
    power = 10.0 ** math.floor(math.log10(max(least, 1e-9)))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))
