"""The day of loads that the store is to level."""

from functools import cached_property

import numpy as np

from trasse.design.loads.day import Day
from trasse.model.consumer_type import Table
from trasse.physics.arrays import Floats, Ints
from trasse.physics.loads import DAY_H
from trasse.physics.stations import Loads

STEP_S = 300.0
STEPS = round(DAY_H * 3600 / STEP_S)
ENDS_H = np.arange(1, STEPS + 1) * STEP_S / 3600
MIDDLES_H = ENDS_H - STEP_S / 7200
_MOMENTS = 4


class StorageDay:
    """The design day in even steps; or its peak, scaled by the planner's `own` table."""

    def __init__(self, day: Day, own: Table | None) -> None:
        self.design, self.own = day, own
        self._parts_w = np.array(day.over(MIDDLES_H))
        self.load_w: Floats = self._parts_w.sum(axis=0)
        self.peak_h = float(MIDDLES_H[self.load_w.argmax()])
        if own:
            self.load_w = self.load_w.max() * self.share(MIDDLES_H)
            self._parts_w = self.load_w[None]

    def share(self, time_h: Floats) -> Floats:
        hours, shares = np.array(self.own or ((0.0, 1.0),), float).T
        return np.asarray(np.interp(time_h, hours, shares, period=DAY_H))

    @property
    def is_level(self) -> bool:
        return bool(np.ptp(self.load_w) <= 1e-4 * self.load_w.max())

    @cached_property
    def moments(self) -> Ints:
        """A few steps from the lowest load to the highest, for which the network is solved."""
        if self.is_level:
            return np.zeros(1, np.intp)
        wanted_w = np.linspace(self.load_w.min(), self.load_w.max(), _MOMENTS)
        steps = np.abs(self.load_w - wanted_w[:, None]).argmin(axis=1)
        return np.asarray(steps[np.unique(self.load_w[steps], return_index=True)[1]])

    @cached_property
    def samples(self) -> list[int]:
        """The moments, and the steps in which a kind of load is at its lowest or highest."""
        varying_w = self._parts_w[np.ptp(self._parts_w, axis=1) > 0]
        extremes = (*varying_w.argmin(axis=1), *varying_w.argmax(axis=1))
        return sorted({int(step) for step in (*self.moments, *extremes)})

    def fitted(self, values: Floats) -> Floats:
        """For all steps from those of the samples: linear in each kind of load, and square in
        their sum. What that misses at a sample is added near it."""
        terms = np.array([*self._parts_w, self.load_w**2 / self.load_w.max()]) / self.load_w.max()
        terms = (terms - terms[:, self.samples].mean(axis=1, keepdims=True)).T
        mean = np.mean(values)
        factors = np.linalg.lstsq(terms[self.samples], values - mean, rcond=1e-3)[0]
        smooth = mean + terms @ factors
        weights = 1 / (((terms[:, None] - terms[self.samples]) ** 2).sum(axis=2) + 1e-12)
        return np.asarray(smooth + weights @ (values - smooth[self.samples]) / weights.sum(axis=1))

    @property
    def usual(self) -> int:
        """The moment that is nearest to the mean load."""
        return int(self.moments[np.abs(self.load_w[self.moments] - self.load_w.mean()).argmin()])

    @property
    def peak(self) -> int:
        return int(self.moments[-1])

    def loads(self, hour: float) -> Loads:
        """Of each consumer. Those of other networks keep their design loads."""
        day = self.design
        share = self.share(np.array([hour]))
        parts = zip(day.at(self.peak_h if self.own else hour), day.takers.loads, strict=True)
        return Loads(*(np.where(day.members, share * now, design) for now, design in parts))
