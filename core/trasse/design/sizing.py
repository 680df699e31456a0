"""Choose catalogue sizes: size, solve, and repair until the solved numbers keep the limits."""

import math
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from trasse.catalogue.builtin import PipeSeries, pipe_series
from trasse.design.by_hand import with_pipe
from trasse.design.candidates import Candidates, Losses, pick
from trasse.design.mean_gradient import MeanGradient, Remarks
from trasse.model.elements import Trench
from trasse.model.errors import InputError, Progress, no_progress
from trasse.model.findings import Finding, Rule, Severity
from trasse.model.project import Project, ref_of
from trasse.model.pumping import follows_worst
from trasse.model.refs import PUMPED, Kind
from trasse.model.size_reason import Cause, SizeReason
from trasse.model.text import mark, tr
from trasse.physics.arrays import Ints, Mask
from trasse.steady.network import gather
from trasse.steady.results import Result
from trasse.steady.solve import solve, solve_network

_FREE_ROUNDS, _REPAIR_ROUNDS = 6, 60
_FIRST_BORE_M = 0.1

CATALOGUE_ENDS = Rule(
    "catalogue-ends",
    Severity.WARNING,
    Kind.TRENCH,
    mark("Trench {id} breaks a limit even as {size}, the largest size of {series}."),
    mark("Give it a pipe of another series, or lay a second trench."),
)


class Method(Enum):
    GRADIENT = "gradient"
    PRESSURE = "pressure"


class Change(NamedTuple):
    before: Trench
    after: Trench


@dataclass(frozen=True)
class Sizing:
    """A proposal: the sized project as solved, and the trenches that differ."""

    result: Result
    changes: tuple[Change, ...]
    findings: tuple[Finding, ...]

    @property
    def project(self) -> Project:
        return self.result.project


def size(
    project: Project,
    method: Method | str = Method.GRADIENT,
    *,
    repair: bool = True,
    catalogue: PipeSeries | None = None,
    progress: Progress = no_progress,
) -> Sizing:
    """Size all trenches that are not locked, within the limits of the project's settings.

    The outcome does not depend on the sizes that they had. Without `repair`, sizing by pressure
    stops where the book does, and may leave a consumer short.
    """
    method = Method(method)
    if method is Method.PRESSURE:
        _require_pump_heads(project)
    candidates = Candidates(gather(project), catalogue or pipe_series(project))
    search = _Search(candidates, method, progress)
    design, solved = search.run(repair)
    at_end = candidates.free & (design == candidates.largest) & ~_within_limits(project, solved)
    trenches, reasons = list(project.trenches.values()), search.reasons(design, solved, at_end)
    sized = [
        Change(trenches[i], with_pipe(trenches[i], candidates.pipe(i, design[i]), reason))
        for i, reason in reasons.items()
    ]
    changes = [change for change in sized if change.before.pipe != change.after.pipe]
    result = solve(project.with_elements(change.after for change in sized))
    ends = []
    for i in np.flatnonzero(at_end).tolist():
        pipe = candidates.pipe(i, design[i])
        ends.append(CATALOGUE_ENDS.at(trenches[i].id, size=pipe.size, series=pipe.series))
    findings = sorted([*ends, *result.findings], key=lambda finding: -finding.severity)
    return Sizing(result, tuple(changes), tuple(findings))


def _require_pump_heads(project: Project) -> None:
    for place in (place for kind in PUMPED for place in project.of(kind).values()):
        if place.sets_head and follows_worst(place):
            raise InputError(
                tr(
                    "Sizing by pressure needs a set pump head, and {place} has none. "
                    "Give it one (dp_bar), or size by gradient.",
                    place=f"{ref_of(place).kind.label.lower()} {place.id}",
                )
            )


def _within_limits(project: Project, values: Result | Losses) -> Mask:
    settings = project.settings
    numbers = values.trenches if isinstance(values, Result) else values
    return (numbers.velocity_m_s <= settings.max_velocity_m_s) & (
        numbers.gradient_pa_m <= (settings.max_gradient_pa_m or math.inf)
    )


class _Search:
    def __init__(self, candidates: Candidates, method: Method, progress: Progress) -> None:
        self._candidates, self._method, self._progress = candidates, method, progress
        self._project = candidates.network.project
        self._solutions, self._remarks = 0, Remarks()

    def run(self, repair: bool) -> tuple[Ints, Result]:
        """New sizes shift the flows in loops, so sizes are first chosen afresh a few times. After
        that they only grow, which must come to an end."""
        candidates = self._candidates
        design = candidates.first_where(candidates.bore_m >= _FIRST_BORE_M)
        # On level ground: in oversized loops, buoyancy would decide the first flows.
        result = self._solve(design, level=True)
        for round_ in range(_FREE_ROUNDS):
            fresh = self._choose(design, result)
            if round_ and np.array_equal(fresh, design):
                break
            design, result = fresh, self._solve(fresh)
        for _ in range(_REPAIR_ROUNDS):
            grown = self._grow(design, result, repair)
            if np.array_equal(grown, design):
                break
            design, result = grown, self._solve(grown)
        return design, result

    def reasons(self, design: Ints, result: Result, at_end: Mask) -> dict[int, SizeReason]:
        """For each free trench, what speaks against its next smaller size."""
        candidates, settings, remarks = self._candidates, self._project.settings, self._remarks
        losses, smaller = candidates.losses(result), np.maximum(design - 1, 0)
        velocity, gradient, mean = (
            pick(table, smaller).tolist()
            for table in (losses.velocity_m_s, losses.gradient_pa_m, losses.mean_gradient_pa_m)
        )
        steepest, by_pressure = (
            settings.max_gradient_pa_m or math.inf,
            self._method is Method.PRESSURE,
        )
        smallest = candidates.first_where(candidates.bore_m > 0)

        def why(i: int) -> tuple[Any, ...]:
            allowed_pa_m = remarks.mean_pa_m.get(i, remarks.general_pa_m)
            if at_end[i]:
                return (Cause.LARGEST,)
            if i in remarks.repaired_for:
                return Cause.REPAIR, 0.0, 0.0, remarks.repaired_for[i]
            if design[i] == smallest[i]:
                return (Cause.SMALLEST,)
            if by_pressure and mean[i] > allowed_pa_m:
                cause = Cause.MEAN_GRADIENT if i in remarks.tightest else Cause.SIDE_GRADIENT
                return cause, mean[i], allowed_pa_m, remarks.tightest.get(i, "")
            if gradient[i] > steepest:
                return Cause.GRADIENT, gradient[i], steepest
            if velocity[i] > settings.max_velocity_m_s:
                return Cause.VELOCITY, velocity[i], settings.max_velocity_m_s
            return (Cause.LOOP,)

        bore_m = pick(candidates.bore_m, design).tolist()
        flow, reasons = np.abs(result.trenches.mass_flow_kg_s).tolist(), {}
        for i in np.flatnonzero(candidates.free).tolist():
            cause, *figures = why(i)
            reasons[i] = SizeReason(cause, bore_m[i], flow[i], *figures)
        return reasons

    def _solve(self, design: Ints, level: bool = False) -> Result:
        network = self._candidates.built(design)
        if level:
            network = replace(network, height_m=np.zeros_like(network.height_m))
        self._solutions += 1
        return solve_network(network, lambda _: self._progress(1 - 0.85**self._solutions))

    def _choose(self, design: Ints, result: Result) -> Ints:
        losses = self._candidates.losses(result)
        allowed = _within_limits(self._project, losses)
        if self._method is Method.GRADIENT:
            return self._candidates.first_where(allowed)
        method = MeanGradient(self._candidates, design, result, losses, self._remarks)
        return method.design(allowed, self._project.settings.fitting_share)

    def _grow(self, design: Ints, result: Result, repair: bool) -> Ints:
        candidates = self._candidates
        broken = ~_within_limits(self._project, result)
        grown: Ints = np.minimum(design + broken, candidates.largest)
        if self._method is Method.PRESSURE and repair and np.array_equal(grown, design):
            losses = candidates.losses(result)
            return MeanGradient(candidates, design, result, losses, self._remarks).repair()
        return grown
