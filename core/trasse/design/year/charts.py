"""The year by month, by duration and by day."""

from itertools import cycle

import numpy as np

from trasse.design.chart import Area, Axis, Chart, Series, padded
from trasse.design.year.climate import DAYS, HOURS, MONTHS, Climate
from trasse.design.year.states import LOST, SOLD
from trasse.design.year.study import Year
from trasse.model import units
from trasse.model.consumer_type import Table
from trasse.model.text import tr
from trasse.physics.arrays import Floats

_PLANT_LOOKS = (
    ("accent", 0.6),
    ("warning", 0.35),
    ("good", 0.8),
    ("muted", 0.2),
    ("supply", 0.5),
    ("terrain", 0.9),
)
"""Their opacities tell them apart in monochrome."""
_BAR, _STEPS = 0.34, 365


def monthly_chart(year: Year) -> Chart:
    sold, lost = 1e-6 * year.by_month(year.powers_w[:, [SOLD, LOST]]).T
    x = (np.arange(12)[:, None] + [-_BAR, _BAR, np.nan]).ravel()
    zero, middle, top = (
        (some[:, None] * [1, 1, np.nan]).ravel() for some in (0 * sold, sold, sold + lost)
    )
    return Chart(
        Axis(tr("Month"), -0.5, 11.5, names=tuple(map(tr, MONTHS))),
        padded(tr("Heat, MWh"), [0, *sold, *(sold + lost)]),
        (),
        areas=(
            Area(tr("Sold"), x, zero, middle, "accent", opacity=0.75),
            Area(tr("Lost"), x, middle, top, "supply", opacity=0.4),
        ),
    )


def duration_chart(year: Year) -> Chart:
    """The hours in the order of the heat that is fed in, with the plants stacked below it."""
    fed_w, count = year.plants_w.sum(axis=1), len(year.plants_w)
    steps = np.append(np.linspace(0, count - 1, _STEPS), np.arange(min(count, 24)))
    places = np.unique(steps.astype(int))
    rows, x = np.argsort(-fed_w, kind="stable")[places], places * count / max(count - 1, 1)
    unit, per_w = ("MW", 1e-6) if fed_w.max() > 1e7 else ("kW", 1e-3)
    areas, low = [], np.zeros(len(x))
    by_hours = np.argsort(-(year.plants_w > 1).sum(axis=0), kind="stable").tolist()
    for plant, (colour, opacity) in zip(by_hours, cycle(_PLANT_LOOKS)):
        high = low + per_w * year.plants_w[rows, plant]
        areas.append(Area(year.design.plants.ids[plant], x, low, high, colour, opacity=opacity))
        low = high
    sold = per_w * np.sort(year.powers_w[:, SOLD])[::-1][places]
    return Chart(
        Axis(tr("Hours a year"), 0, HOURS),
        padded(tr("Heat, {unit}", unit=unit), [0, *low, *sold]),
        (
            Series(tr("Fed in"), x, low, "text", 0.35),
            Series(tr("Sold"), x, sold, "text", 0.25, (4, 3)),
        ),
        areas=tuple(areas),
    )


def weather_chart(climate: Climate) -> Chart:
    """Of a year in which the network runs at all hours."""
    days: Floats = climate.outdoor_c.reshape(DAYS, 24)
    x = (np.arange(DAYS) + 0.5) * 12 / DAYS - 0.5
    ground_c = climate.ground_c[12::24]
    name = tr("Synthetic outdoor") if climate.is_synthetic else tr("Outdoor")
    return Chart(
        Axis(tr("Month"), -0.5, 11.5, names=tuple(map(tr, MONTHS))),
        padded(tr("Temperature, °C"), [days.min(), days.max(), *ground_c]),
        (
            Series(tr("{name}, daily mean", name=name), x, days.mean(axis=1), "accent"),
            Series(tr("Ground"), x, ground_c, "terrain", 0.4, (4, 2)),
        ),
        areas=(Area(tr("Range of the day"), x, days.min(axis=1), days.max(axis=1), "accent"),),
    )


def curve_chart(curve: Table) -> Chart:
    """The load duration curve as it is typed."""
    hours, shares = np.array(curve, float).T
    x = np.array([0, *hours, hours[-1]])
    y = np.array([shares[0], *shares, 0]) * units.PERCENT.from_si(1)
    return Chart(
        Axis(tr("Hours a year"), 0, HOURS),
        padded(tr("Load, %"), [0, 105, *y]),
        (Series("", x, y, "accent", 0.45),),
    )
