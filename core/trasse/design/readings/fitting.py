"""Fitting roughness and heat loss to the readings, and the check at meters that it has not seen."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from trasse.design.readings.comparison import Comparison, Errors, compare_readings
from trasse.design.readings.estimator import Estimator
from trasse.design.readings.evidence import Evidence, evidence_of
from trasse.design.readings.factors import Factor, factors_for, typed_in
from trasse.design.readings.meters import QUANTITIES
from trasse.model.errors import Progress, no_progress, staying_at
from trasse.model.project import Project
from trasse.model.refs import Ref
from trasse.physics.arrays import Floats, Ints, Mask

FEWEST_METERS = 4
"""For a check with two halves."""


class Check(NamedTuple):
    """Errors at meters that the fit has not seen: at those of `half` 0 or 1 after a fit to the
    other, or at both together. `gain` is the mean fall of the error, in its standard errors."""

    quantity: str
    half: int | None
    unfitted: Errors
    fitted: Errors
    gain: float


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """`factors` are fitted to all meters, and `project` has them typed on its trenches. `halves`
    holds the factors of each half of the meters alone, and `half` that of each value of the
    `evidence`. With too few meters, there are no halves and no checks."""

    before: Comparison
    after: Comparison
    evidence: Evidence
    factors: Sequence[Factor]
    half: Ints
    halves: Sequence[Sequence[Factor]]
    checks: Sequence[Check]

    @property
    def project(self) -> Project:
        return self.after.project

    @property
    def is_fitted(self) -> bool:
        return any(factor.is_fitted for factor in self.factors)


def fit_readings(
    project: Project, trenches: Collection[str] | None = None, *, progress: Progress = no_progress
) -> Fit:
    """Fit a heat-loss and a roughness factor to the project's readings, for these trenches or all.

    A factor that the readings do not determine stays 1. Raises InputError and NoSolutionError.
    """
    unknown = factors_for(project, trenches)
    before = compare_readings(project, progress=staying_at(progress, 0.02))
    evidence = evidence_of(before)
    estimator, half = Estimator(before, evidence, unknown), _halves(before, evidence)
    factors = estimator.fit(np.ones(len(half), bool), staying_at(progress, 0.1))
    halves, checks = [], []
    if len({before.meters.refs[row] for row in evidence.rows}) >= FEWEST_METERS:
        halves = [estimator.fit(half == n, staying_at(progress, 0.4 + 0.3 * n)) for n in (0, 1)]
        checks = list(_checks(estimator, half, halves, staying_at(progress, 0.95)))
    after = before
    if any(factor.is_fitted for factor in factors):
        fitted = typed_in(project, before.result.network, factors)
        after = compare_readings(fitted, progress=staying_at(progress, 0.98))
    return Fit(before, after, evidence, factors, half, halves, checks)


def _halves(comparison: Comparison, evidence: Evidence) -> Ints:
    """Like meters go to the halves by turns, in the order of their distance from the plant. What
    they read has no say in it."""
    meters = comparison.meters
    measures: dict[Ref, list[str]] = {}
    distance_m = {}
    for row in evidence.rows:
        measures.setdefault(meters.refs[row], []).append(meters.quantity[row])
        distance_m[meters.refs[row]] = round(comparison.distance_m[row], 3)
    order = sorted(measures, key=lambda r: (measures[r], distance_m[r], r.kind.value, r.id))
    half = {ref: number % 2 for number, ref in enumerate(order)}
    return np.array([half[meters.refs[row]] for row in evidence.rows], np.intp)


def _checks(
    estimator: Estimator, half: Ints, halves: Sequence[Sequence[Factor]], progress: Progress
) -> Iterator[Check]:
    evidence = estimator.evidence
    unfitted, fitted = np.empty((2, len(half)))
    for number, factors in enumerate(halves):
        seen, logs = half == number, np.log([factor.value for factor in factors])
        for errors, at in ((unfitted, np.zeros(len(logs))), (fitted, logs)):
            off = estimator.deviations(at, progress)
            errors[~seen] = evidence.levelled(off, evidence.offsets(off, seen))[~seen]
    quantity = estimator.comparison.meters.quantity[evidence.rows]
    for name in QUANTITIES:
        own = (quantity == name) & ~np.isnan(fitted)
        parts: dict[int | None, Mask] = {None: own, 1: own & (half == 1), 0: own & (half == 0)}
        for part, some in parts.items():
            if some.any():
                pair = (Errors.of(unfitted[some]), Errors.of(fitted[some]))
                yield Check(name, part, *pair, _gain(unfitted[some], fitted[some]))


def _gain(unfitted: Floats, fitted: Floats) -> float:
    fall = np.abs(unfitted) - np.abs(fitted)
    if len(fall) < 2 or not fall.any():
        return 0.0
    return float(fall.mean() * np.sqrt(len(fall)) / max(fall.std(ddof=1), 1e-12))
