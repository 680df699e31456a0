"""Robust least squares for the logarithms of the factors.

Solving the network is the dear part, so each step fits its linearisation to the end: first with
the soft L1 loss, which has one minimum and gives the scatter of the readings, and then with
Cauchy's, under which faulty meters drop out.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from trasse.design.readings.comparison import Comparison, scatter
from trasse.design.readings.evidence import Evidence
from trasse.design.readings.factors import Factor, Property, Verdict, with_factors
from trasse.model.errors import Progress
from trasse.physics.arrays import Floats, Mask
from trasse.steady.solve import solve_network

_STEP = 0.02
_CAUCHY = 2.385
"""It keeps 95 % of the efficiency of plain least squares if the errors are normal."""
_TWO_SIDED_95 = 1.96
_OWN_SHARE = 0.1
"""By this share, the pipes on the way to one meter may differ from the rest of their group."""
_MOST_STEPS, _DAMPED_FROM = 20, 7
_LONGEST_STEP = 1.2
_SLIGHTLY = 0.01
"""Holds back the step of an unknown that no reading feels."""
_SETTLED = 0.1
"""Of a step, in standard deviations of the unknowns."""


class Estimator:
    """Fits to any part of the evidence. Solutions are kept, as all fits start from the same."""

    def __init__(self, comparison: Comparison, evidence: Evidence, factors: Sequence[Factor]):
        self.comparison, self.evidence, self.factors = comparison, evidence, factors
        self._known = {np.zeros(len(factors)).tobytes(): comparison.deviation[evidence.rows]}

    def deviations(self, logs: Floats, progress: Progress) -> Floats:
        if (key := (logs + 0.0).tobytes()) not in self._known:
            progress(0.0)
            meters, network = self.comparison.meters, self.comparison.result.network
            result = solve_network(with_factors(network, self.factors, np.exp(logs)), progress)
            self._known[key] = (meters.read(result) - meters.measured)[self.evidence.rows]
        return self._known[key]

    def fit(self, using: Mask, progress: Progress) -> list[Factor]:
        """Temperatures feel the roughness only through the flows in loops, which is too little to
        go by; so without pressures it is not tried."""
        has_pressures = self.evidence.is_pressure[using].any()
        free = np.array([has_pressures or f.of is Property.HEAT_LOSS for f in self.factors])
        found = iter(self._fit(using, free, progress) if using.any() else self.factors)
        return [
            next(found) if is_free else replace(factor, verdict=Verdict.NO_PRESSURES)
            for factor, is_free in zip(self.factors, free, strict=True)
        ]

    def _fit(self, using: Mask, free: Mask, progress: Progress) -> list[Factor]:
        """The unknowns are the free factors, and then the offsets of the levels."""
        evidence, count = self.evidence, int(free.sum())
        factors = [factor for factor, is_free in zip(self.factors, free, strict=True) if is_free]
        quantity = self.comparison.meters.quantity[evidence.rows[using]]

        def residuals(x: Floats) -> Floats:
            logs = np.zeros(len(free))
            logs[free] = x[:count]
            return evidence.levelled(self.deviations(logs, progress), x[count:])[using]

        def linearised(x: Floats) -> tuple[Floats, Floats]:
            moved = np.array([residuals(x + step) for step in _STEP * np.eye(len(x))])
            return residuals(x), (moved - residuals(x)).T / _STEP

        offsets = evidence.offsets(self.deviations(np.zeros(len(free)), progress), using)
        x = np.append(np.zeros(count), np.nan_to_num(offsets))
        limits = np.log([factor.of.limits for factor in factors])
        for number in range(_MOST_STEPS):
            off, slopes = linearised(x)
            sigma = np.hypot(evidence.accuracy[using], _OWN_SHARE * slopes[:, :count].sum(axis=1))
            room = np.clip(limits - x[:count, None], -_LONGEST_STEP, _LONGEST_STEP)
            room = np.vstack([room, np.tile([-np.inf, np.inf], (len(offsets), 1))])
            step, off, slopes = _best_step(off / sigma, slopes / sigma[:, None], room, quantity)
            if np.linalg.norm(slopes @ step) < _SETTLED:
                return _judged(factors, x + step, off + slopes @ step, slopes)
            x = x + step * (1.0 if number < _DAMPED_FROM else 0.5)
        return factors


def _best_step(
    off: Floats, slopes: Floats, room: Floats, quantity: NDArray[np.str_]
) -> tuple[Floats, Floats, Floats]:
    """With `off` and `slopes` in units of the scatter, where that exceeds the accuracy."""
    from scipy.optimize import least_squares  # slow to import

    def fitted(start: Floats, **loss: Any) -> Floats:
        held = _SLIGHTLY * np.eye(len(start))
        wide, aim = np.vstack([slopes, held]), np.append(off, np.zeros(len(start)))
        found = least_squares(lambda x: aim + wide @ x, start, lambda _: wide, room.T, **loss)
        return np.asarray(found.x)

    step = fitted(np.clip(0.0, *room.T), loss="soft_l1", ftol=1e-4)
    left, wider = off + slopes @ step, np.ones(len(off))
    for name in np.unique(quantity):
        wider[quantity == name] = max(scatter(left[quantity == name]), 1.0)
    off, slopes = off / wider, slopes / wider[:, None]
    return fitted(step, loss="cauchy", f_scale=_CAUCHY, ftol=1e-5), off, slopes


def _judged(factors: Sequence[Factor], x: Floats, off: Floats, slopes: Floats) -> list[Factor]:
    """Each range allows for all other unknowns, so that factors which the readings cannot tell
    apart are all undetermined. It is widened if the readings disagree more than they should."""
    weight = 1 / (1 + (off / _CAUCHY) ** 2)
    information = slopes.T @ (weight[:, None] * slopes) + 1e-6 * np.eye(len(x))
    spare = len(off) - len(x)
    misfit = max(float(weight @ off**2) / spare, 1.0) if spare > 0 else 1.0
    reach = _TWO_SIDED_95 * np.sqrt(misfit * np.diag(np.linalg.inv(information)))
    pull = np.abs(slopes.T @ (weight * off)) / np.sqrt(np.diag(information))
    judged = []
    for factor, log, half, force in zip(factors, x, reach, pull, strict=False):
        is_narrow = half <= math.log(factor.of.widest)
        if np.abs(log - np.log(factor.of.limits)).min() < _STEP:
            is_sure = is_narrow or force > _TWO_SIDED_95
            judged.append(replace(factor, verdict=Verdict.BEYOND_LIMITS) if is_sure else factor)
        elif is_narrow:
            value, low, high = np.exp([log, log - half, log + half]).tolist()
            judged.append(replace(factor, verdict=Verdict.FITTED, value=value, low=low, high=high))
        else:
            judged.append(factor)
    return judged
