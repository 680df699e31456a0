"""How a change of temperature travels with the water (Glück 1985, sections 2.1 and 2.3).

A course is linear between its points and level beyond them; a time that stands twice is a jump.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats, sum_by

_MOST_STAIRS = 2000


class Ramp(NamedTuple):
    """A change reaches the first water after `dead_s`, and the rest evenly within `spread_s`."""

    dead_s: float
    spread_s: float

    @property
    def mean_s(self) -> float:
        return self.dead_s + self.spread_s / 2

    @property
    def end_s(self) -> float:
        return self.dead_s + self.spread_s


class Stairs(NamedTuple):
    """Streams in the order of their transport times."""

    time_s: Floats
    flow_kg_s: Floats

    @classmethod
    def of(cls, time_s: Floats, flow_kg_s: Floats) -> "Stairs":
        """Those without a time or a flow are left out."""
        rows = np.flatnonzero(np.isfinite(time_s) & (flow_kg_s > 0))
        rows = rows[np.argsort(time_s[rows], kind="stable")]
        return cls(time_s[rows], flow_kg_s[rows])

    @property
    def reached_kg_s(self) -> Floats:
        return np.cumsum(self.flow_kg_s)

    @property
    def ramp(self) -> Ramp:
        """With the same mean (eq. 2.1-6, 7) and, if no time is then negative, the same variance.

        >>> Stairs.of(np.array([100.0, 300.0]), np.array([1.0, 1.0])).ramp.mean_s
        200.0
        """
        if not len(self.time_s):
            return Ramp(math.nan, math.nan)
        mean_s = float(np.average(self.time_s, weights=self.flow_kg_s))
        variance = float(np.average((self.time_s - mean_s) ** 2, weights=self.flow_kg_s))
        spread_s = min(math.sqrt(12 * variance), 2 * mean_s)
        return Ramp(mean_s - spread_s / 2, spread_s)

    def time_for(self, share: float) -> float:
        """After which this share of the flow is reached."""
        reached = self.reached_kg_s
        return float(self.time_s[np.searchsorted(reached, share * reached[-1] * (1 - 1e-12))])

    def merged(self, most: int = _MOST_STAIRS) -> "Stairs":
        """With neighbours joined into at most so many stairs of like flow. The mean stays."""
        if len(self.time_s) <= most:
            return self
        reached = self.reached_kg_s
        group = np.minimum(reached / reached[-1] * most, most - 1).astype(np.intp)
        flow, moment = sum_by(group, self.flow_kg_s), sum_by(group, self.flow_kg_s * self.time_s)
        return Stairs(moment[flow > 0] / flow[flow > 0], flow[flow > 0])


def after_stairs(stairs: Stairs, time_s: Floats, values: Floats, at_s: Floats) -> Floats:
    """The mixture of streams that each delay a course by their time (eq. 2.3-6)."""
    delay_s, flow = stairs.merged()
    return np.asarray(np.interp(at_s[:, None] - delay_s, time_s, values) @ flow / flow.sum())


def after_ramp(ramp: Ramp, time_s: Floats, values: Floats, at_s: ArrayLike) -> Floats:
    """The same for a ramp: a moving average of the course (eq. 2.3-13, 17).

    >>> after_ramp(Ramp(10, 100), np.array([0.0, 0.0]), np.array([70.0, 60.0]), [5, 60, 200])
    array([70., 65., 60.])
    """
    newest_s = np.asarray(at_s, float) - ramp.dead_s
    if ramp.spread_s < 1e-3:
        return np.asarray(np.interp(newest_s, time_s, values))
    areas = np.append(0.0, np.cumsum(np.diff(time_s) * (values[1:] + values[:-1]) / 2))

    def integral(to_s: Floats) -> Floats:
        last = np.maximum(np.searchsorted(time_s, to_s, side="right") - 1, 0)
        mean = (values[last] + np.interp(to_s, time_s, values)) / 2
        return np.asarray(areas[last] + (to_s - time_s[last]) * mean)

    return (integral(newest_s) - integral(newest_s - ramp.spread_s)) / ramp.spread_s


class FlowClock(NamedTuple):
    """A clock that runs with the flow, on which transport times are those of the reference flow
    (eq. 2.3-19 to 25). The flow is each `share` of that from its time on, and the first before."""

    time_s: Floats
    share: Floats

    @property
    def _marks_s(self) -> Floats:
        return np.append(0.0, np.cumsum(np.diff(self.time_s) * self.share[:-1]))

    def reading_s(self, at_s: ArrayLike) -> Floats:
        at = np.asarray(at_s, float)
        last = np.maximum(np.searchsorted(self.time_s, at, side="right") - 1, 0)
        return np.asarray(self._marks_s[last] + (at - self.time_s[last]) * self.share[last])

    def later_s(self, start_s: float, by_s: float) -> float:
        """When it has moved on by so much."""
        return float(
            FlowClock(self._marks_s, 1 / self.share).reading_s(self.reading_s(start_s) + by_s)
            + self.time_s[0]
        )

    def course(self, time_s: Floats, values: Floats) -> tuple[Floats, Floats]:
        """A course over this clock's readings."""
        turns_s = np.setdiff1d(self.time_s, time_s)
        order = np.argsort(all_s := np.append(time_s, turns_s), kind="stable")
        all_values = np.append(values, np.interp(turns_s, time_s, values))
        return self.reading_s(all_s[order]), all_values[order]
