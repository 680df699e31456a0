"""A network as a store whose lines are each mixed at once (Glück 1985, section 4.2).

The heat that it holds is taken at the end of each step. The source takes the return's at the start,
which zigzags, and diverges where the return holds more than the supply.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats


class Run(NamedTuple):
    """At the end of each step. `feed_w` is what is left after throttling."""

    supply_c: Floats
    feed_w: Floats
    held_j: Floats


@dataclass(frozen=True)
class Store:
    """`held_j` and `drawn_w` have a row for each step, and a column for each of the rising
    `supply_c`. The last of those is the highest that is allowed."""

    supply_c: Floats
    held_j: Floats
    drawn_w: Floats
    step_s: float

    def run(self, feed_w: ArrayLike, start_j: float, ceiling_c: ArrayLike = np.inf) -> Run:
        """The plant gives less than `feed_w` where the supply would pass the ceiling."""
        steps, levels_c = len(self.held_j), self.supply_c
        offered_w = np.broadcast_to(np.asarray(feed_w, float), steps)
        ceilings_c = np.broadcast_to(np.asarray(ceiling_c, float), steps)
        spent_j = np.maximum.accumulate(self.held_j + self.drawn_w * self.step_s, axis=1)
        run, held_j = Run(*np.empty((3, steps))), start_j
        for step in range(steps):
            full_j = np.interp(ceilings_c[step], levels_c, spent_j[step])
            fed_j = min(offered_w[step] * self.step_s, max(full_j - held_j, 0.0))
            supply_c = np.interp(held_j + fed_j, spent_j[step], levels_c)
            held_j += fed_j - np.interp(supply_c, levels_c, self.drawn_w[step]) * self.step_s
            run.supply_c[step], run.feed_w[step] = supply_c, fed_j / self.step_s
            run.held_j[step] = held_j
        return run

    def daily(self, feed_w: float, ceiling_c: ArrayLike = np.inf) -> tuple[Run, float]:
        """Its steps as a cycle that repeats: the second round, and the heat that this gains."""
        last_c = np.broadcast_to(ceiling_c, len(self.held_j))[-1]
        start_j = float(np.interp(last_c, self.supply_c, self.held_j[-1]))
        first = self.run(feed_w, start_j, ceiling_c)
        second = self.run(feed_w, first.held_j[-1], ceiling_c)
        return second, float(second.held_j[-1] - first.held_j[-1])

    def needed_c(self, feed_w: float, floor_c: float) -> Floats:
        """For the end of each step of a cycle, the lowest supply from which this feed keeps the
        floor in all that follow."""
        levels_c, steps = self.supply_c, len(self.held_j)
        held_j = np.maximum.accumulate(self.held_j, axis=1)
        spent_j = self.held_j + (self.drawn_w - feed_w) * self.step_s
        needed_c = np.full(steps, floor_c)
        for step in [*range(steps - 1, -1, -1)] * 2:
            before_j = np.interp(needed_c[step], levels_c, spent_j[step])
            needed_c[step - 1] = max(np.interp(before_j, held_j[step - 1], levels_c), floor_c)
        return needed_c

    def smallest_feed_w(self, is_enough: Callable[[float], bool]) -> float:
        """By bisection, from above."""
        swing_j = float(np.ptp(self.held_j))
        low_w, high_w = 0.0, float(self.drawn_w.max()) + swing_j / self.step_s
        for _ in range(60):
            if high_w - low_w < 1e-5 * high_w:
                break
            middle_w = (low_w + high_w) / 2
            low_w, high_w = (low_w, middle_w) if is_enough(middle_w) else (middle_w, high_w)
        return high_w
