"""A year of hourly steady states: energies, costs, and the worst hour of each consumer."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from trasse.design.year.climate import MONTH_STARTS_H, Climate, climate_of
from trasse.design.year.states import (
    FIRST_PLANT,
    LOST,
    PAID_PUMPING,
    PUMPING,
    SOLD,
    States,
    stacked,
)
from trasse.model.errors import Progress, no_progress, staying_at
from trasse.model.findings import Finding
from trasse.model.project import Project
from trasse.physics.arrays import Floats, Ints
from trasse.steady.costs import Costs
from trasse.steady.results import Result
from trasse.steady.solve import solve

CHECKED_HOURS = 12
_CONSUMERS_AT_ONCE = 100

_Hourly = Callable[[str, slice], Floats]


class Worst(NamedTuple):
    """By consumer. Hours count from 1 January, and are -1 where there is no value. Of hours that
    are equally bad, the one with the highest load is named."""

    surplus_pa: Floats
    surplus_hour: Ints
    arrival_c: Floats
    arrival_hour: Ints
    short_hours: Ints
    missing_wh: Floats


@dataclass(frozen=True, eq=False)
class Year:
    """`powers_w` has a row for each of the climate's hours. `deviations` are those of heat sold,
    heat lost and pumping in the hours that were checked; None if every hour was solved. Of the
    `solutions`, so many were `nudged` to a load beside theirs."""

    design: Result
    climate: Climate
    powers_w: Floats
    worst: Worst
    errors: tuple[Finding, ...]
    solutions: int
    nudged: int
    deviations: tuple[float, float, float] | None

    @property
    def project(self) -> Project:
        return self.design.project

    @property
    def sold_wh(self) -> float:
        return float(self.powers_w[:, SOLD].sum())

    @property
    def lost_wh(self) -> float:
        return float(self.powers_w[:, LOST].sum())

    @property
    def pumping_wh(self) -> float:
        return float(self.powers_w[:, PUMPING].sum())

    @property
    def plants_w(self) -> Floats:
        """A column for each plant."""
        return self.powers_w[:, FIRST_PLANT:]

    @property
    def fed_wh(self) -> float:
        return float(self.plants_w.sum())

    @property
    def full_load_hours(self) -> float:
        """Of the heat sold."""
        design_w = self.design.summary.heat_sold_w
        return self.sold_wh / design_w if design_w > 0 else math.nan

    def by_month(self, hourly: Floats) -> Floats:
        """The sums, with a row for each month."""
        month = np.searchsorted(MONTH_STARTS_H, self.climate.hours, "right") - 1
        return np.array([hourly[month == one].sum(axis=0) for one in range(12)])

    @property
    def costs(self) -> Costs:
        """The design's, with this year's losses and pumping in the place of the estimates."""
        estimate, setup = self.design.costs, self.project.cost_setup
        assert estimate
        loss = 1e-6 * setup.heat_price_mwh * self.lost_wh
        power = 1e-6 * setup.electricity_price_mwh * float(self.powers_w[:, PAID_PUMPING].sum())
        total = estimate.annual_pipe_cost + estimate.annual_pump_cost + loss + power
        return replace(
            estimate,
            annual_heat_loss_cost=loss,
            annual_electricity_cost=power,
            annual_cost=total,
            cost_per_mwh=1e6 * total / self.sold_wh if self.sold_wh > 0 else math.nan,
        )


def study_year(
    project: Project, *, every_hour: bool = False, progress: Progress = no_progress
) -> Year:
    """Hours are interpolated between solved states, unless `every_hour` is to be solved.

    Raises InputError, and NoSolutionError with the load at which there is no steady state.
    """
    climate, design = climate_of(project), solve(project, progress=staying_at(progress, 0.0))
    reach = 0.01 if every_hour else 0.9
    states = States(climate, lambda share: progress(reach * share))
    ranked = np.argsort(-climate.demand, kind="stable")
    evenly = ((np.arange(CHECKED_HOURS) + 0.5) * len(ranked) / CHECKED_HOURS).astype(int)
    rows = np.arange(len(ranked)) if every_hour else ranked[evenly]
    found = []
    for done, row in enumerate(rows.tolist()):
        progress(share := reach + (0.99 - reach) * done / len(rows))
        found.append(
            states.solved(climate.demand[row], climate.ground_c[row], staying_at(progress, share))
        )
    solved, deviations = stacked(found), None

    def hourly(name: str, columns: slice) -> Floats:
        return getattr(solved, name)[:, columns] if every_hour else states.hourly(name, columns)

    powers_w = hourly("powers_w", slice(None))
    if not every_hour:
        off_w = np.abs(powers_w[rows] - solved.powers_w).sum(axis=0)
        shares = off_w / np.maximum(np.abs(solved.powers_w).sum(axis=0), 1e-3)
        deviations = (float(shares[SOLD]), float(shares[LOST]), float(shares[PUMPING]))
    worst = _worst(hourly, ranked, climate, design.network.sign, staying_at(progress, 0.99))
    errors = tuple(states.errors.values())
    return Year(design, climate, powers_w, worst, errors, states.count, states.nudged, deviations)


def _worst(
    hourly: _Hourly, ranked: Ints, climate: Climate, sign: float, progress: Progress
) -> Worst:
    def lowest(values: Floats, tie: float) -> tuple[Floats, Ints]:
        known = np.nan_to_num(values[ranked], nan=np.inf)
        least = known.min(axis=0)
        hours = climate.hours[ranked][(known <= least + tie).argmax(axis=0)]
        return np.where(np.isinf(least), np.nan, least), np.where(np.isinf(least), -1, hours)

    parts = []
    for first in range(0, max(len(climate.project.consumers), 1), _CONSUMERS_AT_ONCE):
        progress(0.0)
        columns = slice(first, first + _CONSUMERS_AT_ONCE)
        surplus_pa, missing_w = hourly("surplus_pa", columns), hourly("missing_w", columns)
        arrival_c, arrival_hour = lowest(sign * hourly("arrival_c", columns), 1e-4)
        short_hours = ((surplus_pa < -1) | (missing_w > 0)).sum(axis=0)
        arrival = (sign * arrival_c, arrival_hour)
        parts.append((*lowest(surplus_pa, 1.0), *arrival, short_hours, missing_w.sum(axis=0)))
    return Worst(*map(np.concatenate, zip(*parts, strict=True)))
