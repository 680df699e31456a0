"""A pump against its network: the system curve, the charts, and the three ways of control."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from trasse.design.chart import Axis, Chart, Series, padded
from trasse.design.sheet import Grid, Style, numbers, words
from trasse.model import units
from trasse.model.cases import LoadCase
from trasse.model.errors import Progress, TrasseError, no_progress, staying_at
from trasse.model.operation import in_case
from trasse.model.project import Project
from trasse.model.refs import Ref
from trasse.model.text import mark, tr
from trasse.physics import water
from trasse.physics.arrays import Floats
from trasse.physics.pumps import TRUSTED_SPEEDS, PumpSet, useful_power_w
from trasse.steady.network import gather
from trasse.steady.pump_checks import duty_of
from trasse.steady.pump_duty import PumpDuty
from trasse.steady.solve import solve_network, unlimited

LOAD_SHARES = (0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1.0, 1.15, 1.3)


def at_load(project: Project, share: float) -> Project:
    """At this share of every load and set feed, with the supply temperatures of the design."""
    level = (replace(plant, heating_curve=None) for plant in project.plants.values())
    return in_case(project.with_elements(level), LoadCase(f"{share:.0%}", share))


def system_curve(
    project: Project, ref: Ref, progress: Progress = no_progress
) -> dict[float, PumpDuty]:
    """By share of the load: what the network asks of an ideal pump in this place. Each point is
    a full solution; those that have none are left out."""
    project, duties = project.with_elements([unlimited(project.get(ref))]), {}
    for number, share in enumerate(LOAD_SHARES):
        try:
            network = gather(at_load(project, share))
            result = solve_network(network, staying_at(progress, number / len(LOAD_SHARES)))
        except TrasseError:
            continue
        if not math.isnan((duty := duty_of(result, ref)).rise_pa):
            duties[share] = duty
    return duties


class Control(NamedTuple):
    """One way to deliver a duty: where the pumps run, and what is throttled or bypassed."""

    name: str
    speed: float
    flow_m3_h: float
    head_m: float
    throttled_m: float
    bypassed_m3_h: float
    shaft_power_w: float
    remark: str


def controls(
    pumps: PumpSet, flow_m3_h: float, head_m: float, density: float, speed: float = 1.0
) -> list[Control]:
    """Throttle, bypass and speed control (Lang and Detert 2004, section 3.4). There are none if
    the pumps do not reach the duty at `speed`."""
    if flow_m3_h <= 0 or head_m <= 0 or pumps.head_m(flow_m3_h, speed) < head_m - 1e-6:
        return []

    def control(name: str, ratio: float, flow: float) -> Control:
        head, remarks = pumps.head_m(flow, ratio), []
        shaft_w = sum(pumps.shaft_powers_w(flow, ratio, density))
        if flow / ratio > pumps.most_m3_h * (1 + 1e-9):
            remarks.append(tr("beyond the curve"))
        if not TRUSTED_SPEEDS[0] <= ratio <= TRUSTED_SPEEDS[1]:
            remarks.append(tr("speed outside 50 to 130 %"))
        return Control(
            name, ratio, flow, head, head - head_m, flow - flow_m3_h, shaft_w, "; ".join(remarks)
        )

    return [
        control(tr("Throttle"), speed, flow_m3_h),
        control(tr("Bypass"), speed, speed * pumps.flow_m3_h(head_m / speed**2)),
        control(tr("Speed control"), pumps.speed_for(flow_m3_h, head_m), flow_m3_h),
    ]


def control_grid(title: str, duties: dict[str, Sequence[Control]]) -> Grid:
    """The ways of control for each named duty."""
    columns = (
        words(mark("Duty"), "duty"),
        words(mark("Control"), "control"),
        numbers(mark("Speed"), units.PERCENT, "speed_percent"),
        numbers(mark("Flow"), units.VOLUME_FLOW, "flow_m3_h"),
        numbers(mark("Head"), units.HEAD, "head_m"),
        numbers(mark("Throttled"), units.HEAD, "throttled_m"),
        numbers(mark("Bypassed"), units.VOLUME_FLOW, "bypassed_m3_h"),
        numbers(mark("Shaft"), units.POWER, "shaft_power_kw"),
        words(mark("Remark"), "remark"),
    )
    unreached: Any = ("", *[None] * 6, tr("the pumps do not reach it"))
    rows: list[Any] = [(duty, *way) for duty, ways in duties.items() for way in ways or [unreached]]
    return Grid(title, columns, rows, {i: Style.MARKED for i, row in enumerate(rows) if row[-1]})


def _sampled(pumps: PumpSet, speed: float) -> tuple[Floats, Floats]:
    flow = np.linspace(0, pumps.most_m3_h * speed, 60)
    return flow, np.array([pumps.head_m(q, speed) for q in flow.tolist()])


def head_chart(
    pumps: PumpSet | None,
    speed: float,
    system: tuple[Floats, Floats],
    point: tuple[float, float] | None,
    power: tuple[float, float] | None = None,
) -> Chart:
    """`power` is the useful power of a pump that has no curve, and the density."""
    series = (
        [Series(tr("System curve"), *system, "return_", 0.5, (5, 1.5))] if len(system[0]) else []
    )
    if pumps:
        series.append(Series(tr("Pumps at 100 %"), *_sampled(pumps, 1.0), "supply", 0.6))
        if speed > 0 and abs(speed - 1) > 1e-3:
            label = tr("Pumps at {speed:.0%}", speed=speed).replace("%", " %")
            series.append(Series(label, *_sampled(pumps, speed), "warning", 0.5, (8, 2, 1, 2)))
        if len(pumps.pumps) > 1 or pumps.pumps[0][1] > 1:
            for number, (curve, _) in enumerate(pumps.pumps):
                label = "" if number else tr("Single pumps")
                series.append(
                    Series(label, *_sampled(PumpSet([(curve, 1)]), 1.0), "muted", 0.3, (1, 2))
                )
        typed = np.concatenate([curve.points[:, :2] for curve, _ in pumps.pumps])
        series.append(
            Series(tr("Data sheet"), typed[:, 0], typed[:, 1], "muted", 0.42, is_points=True)
        )
    elif power and point and point[0] > 0:
        flow = point[0] * np.linspace(0.6, 1.5, 40)
        head = power[0] / (flow * useful_power_w(1.0, 1.0, power[1]))
        series.append(Series(tr("Constant power"), flow, head, "supply", 0.6))
    if point:
        x, y = np.array([point]).T
        series.insert(0, Series(tr("Operating point"), x, y, "text", 0.7, is_points=True))
    return Chart(
        padded(tr("Flow, m³/h"), [0.0, *(x for s in series for x in s.x)]),
        padded(tr("Head, m"), [0.0, *(y for s in series for y in s.y)]),
        tuple(series),
    )


def efficiency_chart(pumps: PumpSet, speed: float, across: Axis, density: float) -> Chart | None:
    flow, head = _sampled(pumps, speed)
    useful_w = density * water.GRAVITY_M_S2 * flow / 3600 * head
    shaft_w = np.array([sum(pumps.shaft_powers_w(q, speed, density)) for q in flow.tolist()])
    if not np.all(shaft_w[1:-1] > 0):
        return None
    efficiency = 100 * useful_w[1:-1] / shaft_w[1:-1]
    series = Series(tr("Efficiency"), flow[1:-1], efficiency, "good", 0.5)
    return Chart(across, Axis(tr("Efficiency, %"), 0, 100), (series,))
