"""Robust least squares for the logarithms of the factors.

A first pass with the soft L1 loss, which has one minimum, gives the scatter of the readings. The
second has Cauchy's loss, tuned after Holland and Welsch (1977), so that faulty meters drop out.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from trasse.design.readings.comparison import Comparison, scatter
from trasse.design.readings.evidence import Evidence
from trasse.design.readings.factors import Factor, Property, Verdict, with_factors
from trasse.model.errors import NoSolutionError, Progress
from trasse.physics.arrays import Floats, Mask
from trasse.steady.solve import solve_network

_STEP = 0.02
_CAUCHY = 2.385
_TWO_SIDED_95 = 1.96
_OWN_SHARE = 0.1
"""By this share, the pipes on the way to one meter may differ from the rest of their group."""
_MOST_TRIALS = 40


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

    def _slopes(self, logs: Floats, free: Mask, progress: Progress) -> Floats:
        steps = _STEP * np.eye(len(logs))[free]
        moved = np.array([self.deviations(logs + step, progress) for step in steps])
        return np.asarray((moved - self.deviations(logs, progress)).T / _STEP)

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
        """The unknowns are the free factors, and then the levels in units of their accuracy."""
        from scipy.optimize import least_squares  # slow to import

        evidence, count, logs = self.evidence, int(free.sum()), np.zeros(len(free))
        factors = [factor for factor, is_free in zip(self.factors, free, strict=True) if is_free]
        accuracy, level = evidence.accuracy[using], evidence.level[using]
        offsets = accuracy[:, None] * (level[:, None] == np.unique(level[level >= 0]))

        def logs_of(x: Floats) -> Floats:
            logs[free] = x[:count]
            return logs

        def residuals(x: Floats) -> Floats:
            try:
                deviations = self.deviations(logs_of(x), progress)[using]
            except NoSolutionError:  # the step is then shortened
                return np.full(len(sigma), np.inf)
            return np.asarray((deviations - offsets @ x[count:]) / sigma)

        def jacobian(x: Floats) -> Floats:
            slopes = self._slopes(logs_of(x), free, progress)[using]
            return np.asarray(np.hstack([slopes, -offsets]) / sigma[:, None])

        sigma = np.hypot(accuracy, _OWN_SHARE * self._slopes(logs, free, progress)[using].sum(1))
        start = self.deviations(logs, progress)[using] / accuracy
        x = np.array([0.0] * count + [np.median(start[own > 0]) for own in offsets.T])
        bounds = np.array(
            [*(np.log(f.of.limits) for f in factors), *[(-np.inf, np.inf)] * len(offsets.T)]
        )
        options = {"bounds": bounds.T, "max_nfev": _MOST_TRIALS, "xtol": 1e-4, "gtol": 1e-3}
        x = least_squares(residuals, x, jacobian, loss="soft_l1", ftol=1e-3, **options).x
        off, quantity = residuals(x), self.comparison.meters.quantity[evidence.rows[using]]
        for name in np.unique(quantity):
            sigma[quantity == name] *= max(scatter(off[quantity == name]), 1.0)
        best = least_squares(
            residuals, x, jacobian, loss="cauchy", f_scale=_CAUCHY, ftol=1e-4, **options
        )
        if not best.success:
            return factors
        return _judged(factors, best.x, residuals(best.x), jacobian(best.x))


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
            is_sure = is_narrow or force > 1
            judged.append(replace(factor, verdict=Verdict.BEYOND_LIMITS) if is_sure else factor)
        elif is_narrow:
            value, low, high = np.exp([log, log - half, log + half]).tolist()
            judged.append(replace(factor, verdict=Verdict.FITTED, value=value, low=low, high=high))
        else:
            judged.append(factor)
    return judged
