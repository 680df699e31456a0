"""The smallest plant output for the day, and when to charge for it (Glück 1985, section 4.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from trasse.design.heat_storage.day import STEP_S, STEPS
from trasse.design.heat_storage.states import States
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.physics.store import Run, Store
from trasse.steady.network import RETURN, SUPPLY
from trasse.transient.transport import transport_of

_BELOW_K = 100.0
"""A store that runs out goes on cooling with its supply's capacity, by this much at most."""
_NEAR_K = 1e-3
_SHORTEST_PAUSE = 12  # steps between two times of charging


class Level(NamedTuple):
    """A state of charge, with the bypass flows by node that it allows."""

    supply_c: float
    flows_kg_s: dict[str, float]


@dataclass(frozen=True)
class Schedule:
    """By step of the day. While it `is_charging`, the supply is set to the charged one, and the
    plant gives what it can up to `output_w`. `usual_w` is its output at a constant supply, at
    which consumers lack up to `short_w` even so."""

    levels: Sequence[Level]
    load_w: Floats
    usual_w: Floats
    smallest_w: float
    output_w: float
    is_charging: Mask
    run: Run
    short_w: float

    @property
    def is_enough(self) -> bool:
        return self.output_w >= self.smallest_w * (1 - 2e-5)

    @property
    def cut_w(self) -> float:
        return float(self.usual_w.max()) - self.smallest_w

    def bypass_kg_s(self, node: str) -> Floats:
        supplies_c = [level.supply_c for level in self.levels]
        flows = [level.flows_kg_s[node] for level in self.levels]
        return np.asarray(np.interp(self.run.supply_c, supplies_c, flows) * self.is_charging)

    def periods(self) -> list[Ints]:
        """The steps of each time of charging and discharging, which may pass midnight."""
        if self.is_charging.all():
            return [(np.arange(STEPS) + int(self.run.supply_c.argmin()) + 1) % STEPS]
        steps = (np.arange(STEPS) + int(self.is_charging.argmin())) % STEPS
        turns = np.flatnonzero(np.diff(self.is_charging[steps], prepend=False, append=False))
        return [steps[start:stop] for start, stop in turns.reshape(-1, 2).tolist()]


def _trailing(values: Floats, steps: int) -> Floats:
    """The mean over the last steps of a cycle."""
    return np.asarray(np.mean([np.roll(values, back) for back in range(steps)], axis=0))


def _steps(time_s: Floats, flow_kg_s: Floats) -> int:
    """Twice the mean time, which is about the longest."""
    counts = np.isfinite(time_s)
    mean_s = np.average(time_s[counts], weights=flow_kg_s[counts]) if counts.any() else 0.0
    return int(np.clip(math.ceil(2 * mean_s / STEP_S), 1, STEPS))


def _store(states: States, levels: Sequence[Level], return_steps: int) -> Store:
    """The return holds the water of the load that has just been. The plant's losses and what
    other plants feed are those of the solved states."""
    day = states.day
    usual, solved_w = states.at(day.usual, states.usual_c), day.load_w[day.samples]
    held_j, drawn_w = [], []
    for number, level in enumerate(levels):
        states.share = 0.75 + 0.2 * number / len(levels)
        results = {step: states.at(step, *level) for step in day.samples}
        return_j = [states.gained_j(RETURN, usual, result) for result in results.values()]
        fed_w = np.array([result.plants.heat_w[states.row] for result in results.values()])
        supply_j = states.gained_j(SUPPLY, usual, results[day.usual])
        held_j.append(supply_j + _trailing(day.fitted(np.array(return_j)), return_steps))
        drawn_w.append(day.load_w + day.fitted(fed_w - solved_w))
    supply_c = usual.trenches.supply_c
    below_j = _BELOW_K * max(states.capacity_j_k(SUPPLY, supply_c, supply_c).sum(), 1.0)
    return Store(
        np.array([states.usual_c - _BELOW_K, *(level.supply_c for level in levels)]),
        np.transpose([held_j[0] - below_j, *held_j]),
        np.transpose([drawn_w[0], *drawn_w]),
        STEP_S,
    )


def schedule_of(states: States, levels: Sequence[Level]) -> Schedule:
    """Charging begins earlier than a mixed store would need, by the time that the water takes
    through the supply."""
    ways, usual_c = transport_of(states.at(states.day.usual, states.usual_c)), states.usual_c
    store = _store(states, levels, _steps(ways.return_s, ways.flow_kg_s))
    usual_w = store.daily(math.inf, usual_c)[0].feed_w

    def is_enough(feed_w: float) -> bool:
        states.progress(0.0)
        run, gained_j = store.daily(feed_w)
        return bool(run.supply_c.min() >= usual_c and gained_j >= -1e-7 * feed_w * STEP_S * STEPS)

    smallest_w = min(store.smallest_feed_w(is_enough), float(usual_w.max()))
    output_w = states.setup.output_w or smallest_w
    is_needed = store.needed_c(output_w, usual_c) > usual_c + _NEAR_K
    is_needed |= np.roll(is_needed, 1)
    lead = _steps(ways.supply_s, ways.flow_kg_s)
    is_near = _trailing(is_needed[::-1].astype(float), lead + _SHORTEST_PAUSE)[::-1] > 0
    is_charging = _trailing((~is_near).astype(float), _SHORTEST_PAUSE) == 0
    run, _ = store.daily(output_w, np.where(is_charging, levels[-1].supply_c, usual_c))
    day, load_w = states.day, store.drawn_w[:, 1]
    short_w = max(
        day.load_w[step] - states.at(step, usual_c).consumers.heat_w[day.design.members].sum()
        for step in day.samples
    )
    return Schedule(levels, load_w, usual_w, smallest_w, output_w, is_charging, run, short_w)
