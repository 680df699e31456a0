"""Loads over the hours of a day."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from trasse.design.chart import Area, Axis, Chart, Label, Series, padded
from trasse.design.loads.day import clock, first_highest
from trasse.model.text import tr
from trasse.physics.arrays import Floats
from trasse.physics.loads import DAY_H

_MEGAWATTS_FROM_W = 1e7


class Layer(NamedTuple):
    label: str
    heat_w: Floats
    colour: str


class Level(NamedTuple):
    label: str
    heat_w: float
    colour: str
    dashes: tuple[float, ...]


def day_chart(
    name: str, time_h: Floats, layers: Sequence[Layer], levels: Sequence[Level] = ()
) -> Chart:
    """The layers are stacked, and `name` is that of their sum."""
    tops = np.cumsum([0 * time_h, *(layer.heat_w for layer in layers)], axis=0)
    unit, scale = ("MW", 1e6) if tops.max() >= _MEGAWATTS_FROM_W else ("kW", 1e3)
    tops /= scale
    total, whole_day = tops[-1], np.array([0, DAY_H])
    areas = [
        Area(layer.label, time_h, low, high, layer.colour)
        for layer, low, high in zip(layers, tops, tops[1:], strict=False)
        if (high > low).any()
    ]
    series = [Series(name, time_h, total, "text", 0.5)]
    series += (Series("", time_h, area.high, area.colour, 0.25) for area in areas[:-1])
    series += (
        Series(
            level.label,
            whole_day,
            np.full(2, level.heat_w / scale),
            level.colour,
            0.4,
            level.dashes,
        )
        for level in levels
    )
    labels = []
    if np.ptp(total) > 1e-6 * total.max():
        top = [first_highest(total)]
        series.append(Series("", time_h[top], total[top], "text", 0.7, is_points=True))
        text = tr(
            "{load:.1f} {unit}, {time}", load=total.max(), unit=unit, time=clock(time_h[top[0]])
        )
        labels.append(Label(text, time_h[top], total[top], is_bold=True))
    heights = [0.0, 1.1 * total.max(), *(level.heat_w / scale for level in levels)]
    return Chart(
        Axis(tr("Time of day, h"), 0, DAY_H),
        padded(tr("Load, {unit}", unit=unit), heights),
        tuple(series),
        areas=tuple(areas),
        labels=tuple(labels),
    )
