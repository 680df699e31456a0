"""The flow-against-time diagram, and the course of the return temperature."""

from collections.abc import Sequence

import numpy as np

from trasse.design.chart import Axis, Chart, Label, Scale, Series, padded
from trasse.design.transport.study import TransportStudy
from trasse.model.text import tr
from trasse.physics.arrays import Floats

_HOURS_FROM_S = 5 * 3600.0
_SHOWN_SHARE = 0.995
_MOST_MARKS = 20


def time_unit(longest_s: float) -> tuple[float, str]:
    """Its seconds, and its name."""
    return (3600.0, "h") if longest_s > _HOURS_FROM_S else (60.0, "min")


def _longest_s(study: TransportStudy) -> float:
    """A few trickles must not squash the diagram."""
    stairs = study.transport.stairs
    return max(min(float(stairs.time_s[-1]), 2 * stairs.time_for(_SHOWN_SHARE)), 1.0)


def consumer_near(study: TransportStudy, x: float) -> int:
    """The row of the consumer next to this place on the diagram's axis."""
    return int(np.nanargmin(np.abs(study.transport.supply_s - x * time_unit(_longest_s(study))[0])))


def flow_chart(study: TransportStudy, marked: Sequence[int] = ()) -> Chart:
    """`marked` are rows of consumers."""
    transport, longest_s = study.transport, _longest_s(study)
    (unit_s, unit), ramp, stairs = time_unit(longest_s), transport.ramp, transport.stairs
    axis = padded(tr("Time in the supply, {unit}", unit=unit), (0, longest_s / unit_s))
    drawn, total_kg_s = stairs.merged(), float(stairs.flow_kg_s.sum())
    x = np.concatenate(([0.0], np.repeat(drawn.time_s / unit_s, 2), [np.inf]))
    y = np.repeat(np.append(0.0, 100 * drawn.reached_kg_s / total_kg_s), 2)
    shown = slice(int(np.searchsorted(x, axis.high)) + 1)
    ramp_s = np.array([ramp.dead_s, min(ramp.end_s, axis.high * unit_s)])
    ramp_y = 100 * np.interp(ramp_s, [ramp.dead_s, ramp.end_s], [0, 1])
    series = [
        Series(tr("Consumers"), np.minimum(x[shown], axis.high), y[shown], "supply", 0.5),
        Series(tr("Equivalent ramp"), ramp_s / unit_s, ramp_y, "muted", dashes=(5, 3)),
    ]
    rows = [row for row in marked[:_MOST_MARKS] if transport.supply_s[row] <= axis.high * unit_s]
    at_s = transport.supply_s[rows]
    at_y = 100 * stairs.reached_kg_s[np.searchsorted(stairs.time_s, at_s, "right") - 1] / total_kg_s
    if rows:
        series.append(Series("", at_s / unit_s, at_y, "accent", 0.6, is_points=True))
    labels = (
        Label(study.result.consumers.ids[row], at_s[i : i + 1] / unit_s, at_y[i : i + 1])
        for i, row in enumerate(rows)
    )
    return Chart(
        axis,
        Axis(tr("Flow reached, %"), 0, 105),
        tuple(series),
        labels=tuple(labels),
        right=Scale("kg/s", 0.0, total_kg_s / 100),
    )


def temperature_chart(time_s: Floats, leaving: str, leaving_c: Floats, return_c: Floats) -> Chart:
    """`leaving` names the temperature that the return follows."""
    unit_s, unit = time_unit(float(time_s[-1] - time_s[0]))
    x = time_s / unit_s
    both_c = np.append(leaving_c, return_c)
    return Chart(
        Axis(tr("Time, {unit}", unit=unit), float(x[0]), float(x[-1])),
        padded(tr("Temperature, °C"), (both_c.min() - 1, both_c.max())),
        (
            Series(tr("Return, estimated"), x, return_c, "return_", 0.5),
            Series(leaving, x, leaving_c, "supply", dashes=(5, 2)),
        ),
    )
