"""A series as a chart, and what it does."""

import numpy as np

from trasse.design import chart
from trasse.model.refs import Kind
from trasse.model.series import EVERY, HOUR_S, Course, Series
from trasse.model.text import mark, tr

_EFFECTS = {
    Course.OUTDOOR: mark(
        "Loads and heating curves follow it. A whole year of it is the year's weather."
    ),
    Course.GROUND: mark("Around trenches that have no temperature of their own."),
    Course.PLANT_SUPPLY: mark("In place of the set supply and the heating curve."),
    Course.PLANT_HEAT: mark("For a plant that feeds a set heat, or has a tank."),
    Course.PLANT_FLOW: mark("For a plant that feeds a set flow."),
    Course.LOAD: mark("It multiplies the load of consumers without a series of heat or flow."),
    Course.HOT_WATER: mark("In place of the load's series, for the hot water of a consumer type."),
    Course.PROCESS: mark("In place of the load's series, for the processes of a consumer type."),
    Course.HEAT: mark("What is drawn, whatever the weather."),
    Course.FLOW: mark("What is drawn, whatever the weather."),
}


def effect_of(series: Series) -> str:
    parts = [tr(_EFFECTS.get(series.course, mark("In place of the typed value.")))]
    if series.element == EVERY:
        parts.append(tr("It holds for each one that has no such series of its own."))
    return " ".join(parts)


def time_unit(series: Series) -> tuple[str, float]:
    """The unit that suits it, and its seconds."""
    return ("s", 1.0) if 0 < series.time_s[-1] - series.time_s[0] < HOUR_S else ("h", HOUR_S)


def series_chart(
    series: Series, span_s: tuple[float, float], unit: tuple[str, float]
) -> chart.Chart:
    """Between two times. The axis of values suits the whole series, with room to drag it."""
    field, (name, unit_s) = series.course.field, unit
    time_s = np.array(
        [min(span_s[0], series.time_s[0]), *series.time_s, max(span_s[1], series.time_s[-1])]
    )
    values = np.array(
        [series.values[0], *series.values, series.values[-1]]
    ) * field.quantity.from_si(1)
    first, end = np.searchsorted(time_s, span_s[0]), np.searchsorted(time_s, span_s[1], "right")
    seen = slice(max(int(first) - 1, 0), int(end) + 1)
    low, high = float(values.min()), float(values.max())
    if field.unit in ("°C", "K"):
        room = max(0.1 * (high - low), 10 - (high - low) / 4)
        extent = [low - room, high + room]
    else:
        extent = [0, (1.5 if low > 0.8 * high else 1.15) * high or 1.0]
    colour = "supply" if series.course.kind is Kind.PLANT else "accent"
    return chart.Chart(
        chart.Axis(tr("Time, {unit}", unit=name), span_s[0] / unit_s, span_s[1] / unit_s),
        chart.padded(f"{tr(field.label)}, {field.unit}", extent),
        (
            chart.Series(
                "", time_s[seen] / unit_s, values[seen], colour, 0.26 if end - first > 300 else 0.45
            ),
        ),
    )
