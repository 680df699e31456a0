"""Steady states at chosen loads, from which those of all hours are interpolated."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from trasse.design.year.climate import Climate
from trasse.model.cases import LoadCase
from trasse.model.errors import NoSolutionError, Progress, staying_at
from trasse.model.findings import Finding, Severity
from trasse.physics.arrays import Floats
from trasse.steady.costs import paid_pumps, useful_powers_w
from trasse.steady.results import Result
from trasse.steady.solve import solve

SOLD, LOST, PUMPING, PAID_PUMPING, FIRST_PLANT = range(5)
_FIRST_STEPS, _MOST_LOADS, _SHORT_WITHIN = 6, 60, 0.003
_NUDGES = (1.002, 0.998, 1.01, 0.99, 1.03, 0.97)
_SHARE, _ARRIVAL_K, _SURPLUS_PA = 0.01, 0.5, 3000.0
"""By how much interpolation may miss a solved state."""


class State(NamedTuple):
    """`powers_w` holds the totals that the constants above number, and then each plant's heat.
    The other arrays are by consumer. Several states stack to one of arrays with more axes."""

    powers_w: Floats
    surplus_pa: Floats
    arrival_c: Floats
    missing_w: Floats


def state_of(result: Result) -> State:
    """Pumps from the catalogue bring their own efficiency."""
    pumps = (result.plants, result.substations, result.boosters)
    known_w = np.concatenate([table.electric_power_w for table in pumps])
    guessed_w = useful_powers_w(result) / result.project.cost_setup.pump_efficiency
    pumping_w = np.where(np.isnan(known_w), guessed_w, known_w)
    got, asked, summary = result.consumers, result.network.consumers, result.summary
    paid_w = pumping_w @ paid_pumps(result.network)[1]
    totals_w = [summary.heat_sold_w, summary.heat_loss_w, pumping_w.sum(), paid_w]
    missing_w = asked.heat_w - np.nan_to_num(got.heat_w)
    return State(
        np.append(totals_w, np.nan_to_num(result.plants.heat_w)),
        got.surplus_pa,
        np.where(got.mass_flow_kg_s > 0, got.supply_c, np.nan),
        np.where(~asked.is_by_flow & (missing_w > 1e-3 * asked.heat_w), missing_w, 0.0),
    )


def stacked(states: Sequence[State]) -> State:
    return State(*map(np.array, zip(*states, strict=True)))


class States:
    """Solved at `demands`, each with the coldest and the warmest ground. An interval is halved
    until the straight line through its ends meets the state in its middle. `errors` has the first
    finding of each kind that is an error."""

    def __init__(self, climate: Climate, progress: Progress) -> None:
        self._climate, self._progress = climate, progress
        self._grounds_c = np.unique([climate.ground_c.min(), climate.ground_c.max()])
        self.errors: dict[str, Finding] = {}
        self.count = self.nudged = 0
        self._solved: dict[float, State] = {}
        self._refine()
        self.demands = np.array(sorted(self._solved))
        self._table = stacked([self._solved[demand] for demand in self.demands.tolist()])

    def solved(self, demand: float, ground_c: float, progress: Progress) -> State:
        result = self._result(self._climate.case(demand, ground_c), progress)
        for finding in result.findings:
            if finding.severity is Severity.ERROR:
                self.errors.setdefault(finding.code, finding)
        self.count += 1
        return state_of(result)

    def _result(self, case: LoadCase, progress: Progress) -> Result:
        """A nearly still loop may have no steady state at one load, but have one beside it."""
        try:
            return solve(self._climate.project, case, progress=progress)
        except NoSolutionError:
            for factor in _NUDGES:
                with suppress(NoSolutionError):
                    near = replace(case, load_factor=factor * case.load_factor)
                    result = solve(self._climate.project, near, progress=progress)
                    self.nudged += 1
                    return result
            raise

    def _at(self, demand: float) -> State:
        if demand not in self._solved:
            done = len(self._solved)
            progress = staying_at(self._progress, done / (done + 12))
            progress(0.0)
            self._solved[demand] = stacked(
                [self.solved(demand, c, progress) for c in self._grounds_c]
            )
        return self._solved[demand]

    def _refine(self) -> None:
        """Only loads that occur are solved, the highest first."""
        occurring = np.unique(demand := self._climate.demand)
        wanted = np.linspace(occurring[0], occurring[-1], _FIRST_STEPS + 1)
        places = np.unique(np.searchsorted(occurring, wanted)).tolist()
        first = [self._at(float(occurring[place])) for place in reversed(places)]
        floor_w = 0.02 * np.abs(stacked(first).powers_w).max(axis=(0, 1)) + 1e-3
        waiting = list(pairwise(places))
        while waiting and len(self._solved) < _MOST_LOADS:
            low, high = waiting.pop(0)
            if high - low < 2:
                continue
            halfway = np.searchsorted(occurring, (occurring[low] + occurring[high]) / 2)
            middle = min(max(int(halfway), low + 1), high - 1)
            demands = occurring[[low, middle, high]].tolist()
            share = (demands[1] - demands[0]) / (demands[2] - demands[0])
            left, solved, right = map(self._at, demands)
            powers_w = _SHARE * np.maximum(np.abs(solved.powers_w), floor_w)
            allowed = (powers_w, _SURPLUS_PA, _ARRIVAL_K, powers_w[:, [SOLD]])
            parts = zip(left, solved, right, allowed, strict=True)
            is_off = any((abs(a + share * (b - a) - got) > most).any() for a, got, b, most in parts)
            hours = np.count_nonzero((demands[0] < demand) & (demand < demands[2]))
            runs_short = ((left.missing_w > 0) != (right.missing_w > 0)).any()
            if is_off or (runs_short and hours > _SHORT_WITHIN * len(demand)):
                waiting += [(low, middle), (middle, high)]

    def hourly(self, name: str, columns: slice = slice(None)) -> Floats:
        """One of a state's arrays, with a row for each hour."""
        climate, table = self._climate, getattr(self._table, name)[:, :, columns]
        place = np.interp(climate.demand, self.demands, np.arange(len(self.demands)))
        below, above = np.floor(place).astype(int), np.ceil(place).astype(int)
        cold, warm = (
            side[below] + (place - below)[:, None] * (side[above] - side[below])
            for side in (table[:, 0], table[:, -1])
        )
        warmth = (climate.ground_c - self._grounds_c[0]) / (np.ptp(self._grounds_c) or 1.0)
        return np.asarray(cold + warmth[:, None] * (warm - cold))
