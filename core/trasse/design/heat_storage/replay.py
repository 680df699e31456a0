"""The schedule as series for the simulation, and what the simulation makes of it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from trasse.design.heat_storage.day import ENDS_H, MIDDLES_H, STEP_S, STEPS
from trasse.design.heat_storage.schedule import Schedule
from trasse.design.heat_storage.states import States
from trasse.design.heat_storage.study import StorageStudy
from trasse.model.equipment import BypassKind
from trasse.model.errors import InputError, Progress, no_progress
from trasse.model.findings import Finding
from trasse.model.plant import Duty
from trasse.model.project import Project
from trasse.model.series import DAY_S, EVERY, HOUR_S, Course, Series, merged
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats
from trasse.physics.loads import DAY_H
from trasse.transient.simulate import simulate

_HALVINGS = 3
LEVEL_DAY = mark(
    "The load is the same all day, so there is no peak to shave. Type a day of your own, or give "
    "the consumers types with a course of the day."
)


def _schedule(study: StorageStudy) -> Schedule:
    if study.schedule is None:
        raise InputError(tr(LEVEL_DAY))
    return study.schedule


def _smooth(course: Course, element: str, values: Floats) -> Series:
    """Through the middles of the steps, without the points on straight lines."""
    values = np.pad(values, 1, constant_values=(values[0] + values[-1]) / 2)
    time_s = np.array([0.0, *(HOUR_S * MIDDLES_H).round(), DAY_S])
    slopes = np.diff(values) / np.diff(time_s)
    bends = np.pad(np.abs(np.diff(slopes)) * STEP_S > 1e-9, 1, constant_values=True)
    return Series.of(course, element, time_s[bends], values[bends].round(6))


def _level(course: Course, element: str, value: float) -> Series:
    return Series.of(course, element, [0.0], [value])


def _shares(course: Course, names: Sequence[str], shares: Floats) -> Iterator[Series]:
    """The most common course stands for all consumers that have none of their own."""
    days, which, counts = np.unique(
        shares.round(9), axis=0, return_inverse=True, return_counts=True
    )
    series = [_smooth(course, EVERY, day) for day in days]
    yield series[common := int(counts.argmax())]
    for name, number in zip(names, which.ravel().tolist(), strict=True):
        if number != common:
            yield replace(series[number], element=name)


def _loads(states: States) -> Iterator[Series]:
    """Each kind of load follows its own course."""
    ids, peaks_w = states.design.consumers.ids, np.array(states.day.design.takers.loads)
    day_w = np.array([states.day.loads(hour) for hour in MIDDLES_H.tolist()]).transpose(1, 2, 0)
    courses = (Course.LOAD, Course.HOT_WATER, Course.PROCESS)
    for course, peak_w, loads_w in zip(courses, peaks_w, day_w, strict=True):
        has_load = peak_w[:, None] > 0
        shares = np.where(has_load, loads_w / np.where(has_load, peak_w[:, None], 1.0), 1.0)
        if len(rows := np.flatnonzero((peak_w > 0) | (course is Course.LOAD))):
            yield from _shares(course, [ids[row] for row in rows.tolist()], shares[rows])
    for name, return_c in states.held_returns_c.items():
        yield _level(Course.RETURN, name, round(return_c, 3))
    for plant in states.project.plants.values():
        if plant.mode is Duty.HEAT:
            yield _level(Course.PLANT_HEAT, plant.id, plant.heat_w)
        elif plant.mode is Duty.FLOW:
            yield _level(Course.PLANT_FLOW, plant.id, plant.mass_flow_kg_s)


def _shut_bypasses(project: Project) -> dict[str, str]:
    """By node."""
    bypasses = project.bypasses.values()
    return {b.node: b.id for b in bypasses if b.type is BypassKind.FLOW and not b.mass_flow_kg_s}


def replayed(study: StorageStudy) -> Project:
    """With the schedule in the place of all its series, and with shut bypasses at the sites. It
    starts from a steady state, so not within a charge; one that never ends needs a first day."""
    schedule, states, plant = _schedule(study), study.states, study.states.plant.id
    lacking = [node for node in study.flows_kg_s if node not in _shut_bypasses(study.project)]
    project = states.with_bypasses(study.project, dict.fromkeys(lacking, 0.0))
    set_c = np.where(schedule.is_charging, study.charge.supply_c, states.usual_c)
    turns = np.flatnonzero(np.diff(set_c))
    series = [
        Series.of(
            Course.PLANT_SUPPLY,
            plant,
            [0.0, *(HOUR_S * ENDS_H[turns]).round().repeat(2), DAY_S],
            set_c[[0, *(turns + 1)]].repeat(2),
        ),
        _level(Course.PLANT_LIMIT, plant, schedule.output_w),
        *(
            _smooth(Course.BYPASS_FLOW, _shut_bypasses(project)[node], schedule.bypass_kg_s(node))
            for node in study.flows_kg_s
        ),
        *_loads(states),
    ]
    start = 0
    if schedule.is_charging[[0, -1]].any():
        start = int((schedule.load_w + schedule.is_charging * schedule.load_w.max()).argmin())
    setup = replace(
        project.simulation_setup,
        hours=DAY_H * (2 if schedule.is_charging.all() else 1),
        step_s=STEP_S,
        from_h=start * STEP_S / HOUR_S,
        period_h=DAY_H,
        load_case="",
        start_c=None,
    )
    return replace(project, series=tuple(series), simulation_setup=setup)


@dataclass(frozen=True)
class Replay:
    """The plant in each step of the simulation's last day, and the heat that consumers lack.
    `findings` are of kinds that the design does not have. It `holds` if the supply stays within
    the plant's control tolerance of the usual one. If not, `holding_w` is an output at which it
    does; or NaN, if that is no less than `usual_w`, the simulated peak without charging."""

    heat_w: Floats
    supply_c: Floats
    flow_kg_s: Floats
    lacking_j: float
    findings: tuple[Finding, ...]
    holds: bool
    holding_w: float = math.nan
    usual_w: float = math.nan


def _run(states: States, project: Project, progress: Progress) -> Replay:
    run = simulate(project, detail=False, progress=progress)
    got, start = run.histories, round(run.time_s[0] / STEP_S)
    heat_w, supply_c, flow_kg_s = (
        np.roll(got.of(f"plant_{name}", states.plant.id)[-STEPS:], start)
        for name in ("heat_w", "supply_c", "mass_flow_kg_s")
    )
    lacking_w = (got["consumer_asked_w"] - got["consumer_heat_w"])[-STEPS:]
    lacking_j = max(float(np.nansum(lacking_w[:, states.day.design.members])), 0.0) * STEP_S
    known = {"plant-output", *(finding.code for finding in states.design.findings)}
    firsts = {one.code: one for one in reversed(run.findings) if one.code not in known}
    holds = bool(supply_c.min() >= states.usual_c - project.settings.supply_tolerance_k - 0.05)
    return Replay(heat_w, supply_c, flow_kg_s, lacking_j, tuple(reversed(firsts.values())), holds)


def replay_of(study: StorageStudy, progress: Progress = no_progress) -> Replay:
    states, project, schedule = study.states, replayed(study), _schedule(study)

    def run(number: int, series: Iterable[Series]) -> Replay:
        return _run(
            states,
            replace(project, series=tuple(series)),
            lambda share: progress(1 - 0.5 ** (number + share)),
        )

    def limited(number: int, most_w: float, series: Iterable[Series]) -> Replay:
        return run(number, merged(series, [_level(Course.PLANT_LIMIT, states.plant.id, most_w)]))

    if (replay := run(0, project.series)).holds or not schedule.is_enough:
        return replay
    usual_w = float(limited(1, Course.PLANT_LIMIT.field.high, _loads(states)).heat_w.max())
    low_w, high_w = schedule.output_w, usual_w
    for number in range(2, 2 + _HALVINGS * (low_w < high_w)):
        middle_w = (low_w + high_w) / 2
        holds = limited(number, middle_w, project.series).holds
        low_w, high_w = (low_w, middle_w) if holds else (middle_w, high_w)
    return replace(replay, holding_w=high_w if high_w < usual_w else math.nan, usual_w=usual_w)
