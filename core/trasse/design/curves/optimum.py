"""The cheapest supply temperature at one load, within the limits (Glück 1985, section 8.1)."""

import math
from dataclasses import dataclass

import numpy as np

from trasse.design.curves.trials import Bound, Limit, Load, Trial
from trasse.model.errors import Progress
from trasse.physics.arrays import Floats, column

STEP_K = 0.5
_STRIDE = 16  # steps between the trials that scan the cost curve


@dataclass(frozen=True)
class Optimum:
    """`trials` are all that were made, the coldest first. `bound` is the limit that holds the
    `best`. Where the limits conflict, that is the hottest trial, and breaks one."""

    load: Load
    trials: tuple[Trial, ...]
    best: Trial
    lowest_c: float
    bound: Bound | None

    @property
    def conflicts(self) -> bool:
        return self.best.broken is not None

    def cost_curve(self) -> tuple[Floats, Floats]:
        """The supplies within the limits, and their costs."""
        allowed = [t for t in self.trials if t.supply_c >= self.lowest_c and not t.broken]
        return column(allowed or [self.best], "supply_c"), column(allowed or [self.best], "cost")


def optimum_at(load: Load, progress: Progress, idle_c: float = 0.0) -> Optimum:
    """Supplies are whole multiples of STEP_K, or the highest. It scans down to the first broken
    limit, halves its way to that, and then closes in on the cheapest of the scan. Without any
    load no limit would stop it, so it ends at `idle_c`."""
    bench, trials = load.bench, dict[int, Trial]()
    least_c = max(0.0 if load.asked_w else idle_c, bench.project.settings.room_c)
    top = math.ceil(bench.highest_c / STEP_K)
    bottom = min(math.ceil(least_c / STEP_K), top) - 1

    def at(step: int) -> Trial:
        if step not in trials:
            trials[step] = load.at(min(step * STEP_K, bench.highest_c), progress)
        return trials[step]

    def found(best: int, lowest: int, bound: Bound | None) -> Optimum:
        made = tuple(trials[step] for step in sorted(trials))
        return Optimum(load, made, trials[best], trials[lowest].supply_c, bound)

    if at(top).broken:
        return found(top, top, bench.top)
    lowest = top
    while (beyond := max(lowest - _STRIDE, bottom)) > bottom and not at(beyond).broken:
        lowest = beyond
    while lowest - beyond > 1:
        middle = (lowest + beyond) // 2
        lowest, beyond = (lowest, middle) if at(middle).broken else (middle, beyond)

    while True:
        costs = {s: t.cost for s, t in sorted(trials.items()) if s >= lowest and not t.broken}
        best = min(costs, key=costs.__getitem__)
        untried = [s for s in (best - 1, best + 1) if lowest < s < top and s not in trials]
        if not untried:
            break
        guess = _vertex(costs, best)
        at(untried[0] if guess in trials else guess)
    if best == lowest:
        unmet = Bound(Limit.NEED if load.asked_w else Limit.IDLE)
        return found(best, lowest, trials[beyond].broken if beyond in trials else unmet)
    return found(best, lowest, bench.top if best == top else None)


def _vertex(costs: dict[int, float], best: int) -> int:
    """Of the parabola through the cheapest step and its neighbours, if it has two."""
    steps = list(costs)
    if not 0 < (place := steps.index(best)) < len(steps) - 1:
        return best
    left, right = steps[place - 1], steps[place + 1]
    fall, rise = ((costs[step] - costs[best]) / abs(step - best) for step in (left, right))
    return round((left + best + (right - left) * fall / (fall + rise)) / 2)


def by_outdoor(optima: list[Optimum], supplies_c: Floats) -> tuple[tuple[float, float], ...]:
    """A heating curve through one supply for each load, without points that change nothing."""
    points = dict[float, float]()
    for optimum, supply_c in zip(optima, supplies_c.tolist(), strict=True):
        outdoor_c = optimum.load.outdoor_c
        points[outdoor_c] = max(points.get(outdoor_c, 0.0), round(supply_c, 2))
    x, y = np.array(sorted(points.items())).T
    turns = (np.diff(y, prepend=y[0]) != 0) | (np.diff(y, append=y[-1]) != 0)
    turns[0] |= not turns.any()
    return tuple(zip(x[turns].tolist(), y[turns].tolist(), strict=True))
