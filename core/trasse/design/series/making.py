"""New series: level ones, and those from outdoor temperatures and daily profiles."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import Enum
from typing import Any

import numpy as np

from trasse.design.year.climate import HOURS, MONTH_STARTS_H, synthetic_outdoor_c, weather_series
from trasse.model import units
from trasse.model.consumer_type import Table, hour_of_day
from trasse.model.errors import InputError
from trasse.model.fields import Choice, Number, Record, Rows, declare
from trasse.model.project import Project
from trasse.model.series import DAY_S, EVERY, HOUR_S, Course, Series
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats

_MONDAY = datetime(2001, 1, 1)
_COLDEST_HOUR = 4
_ATTRIBUTES = {
    Course.PLANT_SUPPLY: "supply_c",
    Course.PLANT_HEAT: "heat_w",
    Course.PLANT_FLOW: "mass_flow_kg_s",
    Course.PLANT_LIMIT: "max_heat_w",
    Course.HEAT: "heat_w",
    Course.FLOW: "mass_flow_kg_s",
    Course.RETURN: "return_c",
    Course.SPREAD: "delta_t_k",
    Course.BYPASS_FLOW: "mass_flow_kg_s",
}


class Weather(Enum):
    KEPT = "kept"
    DAY = "day"
    SYNTHETIC = "synthetic"


class Profile(Enum):
    DWELLINGS = "dwellings"
    OFFICES = "offices"
    SETBACK = "setback"
    TYPES = "types"
    OWN = "own"
    NONE = "none"


_SHAPES: dict[Profile, Table] = {
    Profile.DWELLINGS: (
        *((0, 0.8), (4, 0.8), (6, 1.25), (8, 1.25), (11, 1.0)),
        *((15, 0.95), (18, 1.15), (20, 1.15), (23, 0.8)),
    ),
    Profile.OFFICES: ((0, 0.7), (4, 0.7), (6, 1.5), (8, 1.5), (12, 1.2), (16, 1.1), (19, 0.7)),
    Profile.SETBACK: ((0, 0.6), (5, 0.6), (5.5, 1.5), (9, 1.15), (21.5, 1.1), (22, 0.6)),
}
"""Illustrative shapes, and no standard load profiles."""


def _by_day(recipe: Any) -> bool:
    return recipe.weather is Weather.DAY


@dataclass(frozen=True, slots=True)
class Recipe(Record):
    days: int = declare(Number(mark("Days"), "", units.COUNT, 1, 366, True), 2)
    weather: Weather = declare(
        Choice(
            mark("Outdoor"),
            mark("Loads and heating curves follow it. The synthetic climate is that of the year."),
            {
                Weather.KEPT: mark("As the project has it"),
                Weather.DAY: mark("The same every day"),
                Weather.SYNTHETIC: mark("Synthetic climate"),
            },
        ),
        Weather.DAY,
    )
    mean_c: float = declare(
        Number(mark("Daily mean"), "", units.TEMPERATURE, -40, 35, applies=_by_day), 0.0
    )
    swing_k: float = declare(
        Number(
            mark("Day and night ±"), mark("Coldest at 04:00."), units.SPREAD, 0, 15, applies=_by_day
        ),
        3.5,
    )
    profile: Profile = declare(
        Choice(
            mark("Daily profile"),
            mark("It multiplies the load. The built-in shapes are illustrative; their mean is 1."),
            {
                Profile.DWELLINGS: mark("Dwellings"),
                Profile.OFFICES: mark("Offices"),
                Profile.SETBACK: mark("Night setback"),
                Profile.TYPES: mark("Of each consumer's type"),
                Profile.OWN: mark("Own table"),
                Profile.NONE: mark("None"),
            },
        ),
        Profile.DWELLINGS,
    )
    own: Table = declare(
        Rows(
            mark("Own table"),
            mark("Straight lines between the rows, and from the last to the next day's first."),
            (hour_of_day(mark("Hour")), Number(mark("Load"), "", units.PERCENT, 0, 5)),
            rising=True,
            applies=lambda recipe: recipe.profile is Profile.OWN,
        ),
        ((0.0, 0.8), (7.0, 1.2), (13.0, 1.0), (19.0, 1.1)),
    )
    weekend_share: float = declare(
        Number(
            mark("At weekends"),
            mark("Without a date for time zero, the first day is a Monday."),
            units.PERCENT,
            0,
            2,
            applies=lambda recipe: recipe.profile is not Profile.NONE,
        ),
        1.0,
    )


def made(project: Project, recipe: Recipe, consumers: Sequence[str] = ()) -> tuple[Series, ...]:
    """An outdoor series, and shares of the load for these consumers or for all. They start at the
    project's time zero. Raises InputError."""
    start = project.year_setup.start or _MONDAY
    clock_s = HOUR_S * start.hour + 60 * start.minute + start.second
    found = []
    if recipe.weather is not Weather.KEPT:
        time_s = HOUR_S * np.arange(24 * recipe.days + 1)
        clock_h = (time_s + clock_s) / HOUR_S
        if recipe.weather is Weather.DAY:
            wave = np.cos(2 * np.pi * (clock_h - _COLDEST_HOUR) / 24)
            outdoor_c = recipe.mean_c - recipe.swing_k * wave
        else:
            hours = MONTH_STARTS_H[start.month - 1] + 24 * (start.day - 1) + clock_h
            outdoor_c = np.interp(
                hours, np.arange(HOURS), synthetic_outdoor_c(project), period=HOURS
            )
        found.append(Series.of(Course.OUTDOOR, "", time_s, outdoor_c.round(2)))
    for day, names in _days(project, recipe, consumers).items():
        first = _repeated(day, recipe, clock_s, start.weekday())
        found += (Series(Course.LOAD, name, first.time_s, first.values) for name in names)
    if not found:
        raise InputError(tr("Choose outdoor temperatures or a daily profile."))
    return tuple(found)


def _days(project: Project, recipe: Recipe, consumers: Sequence[str]) -> dict[Table, list[str]]:
    """Points from 0 to 24 h, with the elements that follow them."""
    if recipe.profile is Profile.NONE:
        return {}
    if recipe.profile is not Profile.TYPES:
        hours, shares = np.array(_SHAPES.get(recipe.profile, recipe.own), float).T
        whole = np.union1d(hours, (0, 24))
        shares = np.interp(
            whole, [hours[-1] - 24, *hours, hours[0] + 24], [shares[-1], *shares, shares[0]]
        )
        if recipe.profile is not Profile.OWN:
            shares = (shares * 24 / (np.diff(whole) @ (shares[1:] + shares[:-1]) / 2)).round(4)
        return {tuple(zip(whole, shares, strict=True)): list(consumers) or [EVERY]}
    days: dict[Table, list[str]] = {}
    for name in consumers or project.consumers:
        if (template := project.consumers[name].template) and (rows := template.profile):
            edges = [0.0, *(hour for hour, _ in rows), 24.0]
            steps = zip(edges, edges[1:], (rows[-1], *rows), strict=False)
            day = tuple(
                (hour, row[1]) for *ends, row in steps if ends[0] < ends[1] for hour in ends
            )
            days.setdefault(day, []).append(name)
    if not days:
        raise InputError(tr("None of these consumers has a type with a course of the day."))
    return days


def _repeated(day: Table, recipe: Recipe, clock_s: float, weekday: int) -> Series:
    hours, shares = np.array(day, float).T
    days = np.arange(recipe.days + bool(clock_s))[:, None]
    time_s = (DAY_S * days + HOUR_S * hours - clock_s).ravel()
    values = (
        (np.where((days + weekday) % 7 >= 5, recipe.weekend_share, 1.0) * shares).ravel().round(6)
    )
    is_new = np.append(True, (np.diff(time_s) != 0) | (np.diff(values) != 0))
    whole = Series.of(Course.LOAD, EVERY, time_s[is_new], values[is_new])
    if not clock_s:
        return whole
    ends_s: Floats = np.array([0.0, DAY_S * recipe.days])
    is_kept, (first, last) = is_new & (time_s > 0) & (time_s < ends_s[1]), whole.at(ends_s)
    return Series.of(*whole.key, [0, *time_s[is_kept], ends_s[1]], [first, *values[is_kept], last])


def default_recipe(project: Project) -> Recipe:
    """It keeps an outdoor series that is there, and covers it."""
    if (outdoor := weather_series(project, Course.OUTDOOR)) is None:
        return Recipe()
    return Recipe(int(np.clip(np.ceil(outdoor.time_s[-1] / DAY_S), 1, 366)), Weather.KEPT)


def level_series(project: Project, course: Course, element: str) -> Series:
    """A day at the design's value, with a point every three hours."""
    settings = project.settings
    value = {Course.OUTDOOR: settings.outdoor_c, Course.GROUND: settings.ambient_c}.get(course, 1.0)
    if course.kind and course in _ATTRIBUTES:
        table = project.of(course.kind)
        owners = table.values() if element == EVERY else [table[element]]
        typed = [v for one in owners if (v := getattr(one, _ATTRIBUTES[course])) is not None]
        loads_w = sum(consumer.heat_w or 0.0 for consumer in project.consumers.values())
        value = float(f"{np.mean(typed) if typed else loads_w:.4g}")
    value = min(max(value, course.field.low), course.field.high)
    return Series.of(course, element, np.arange(9) * 3 * HOUR_S, np.full(9, value))
