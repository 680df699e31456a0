"""Operating curves over the year, and what the project can take over from them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from trasse.design.curves.optimum import Optimum, by_outdoor, optimum_at
from trasse.design.curves.practical import Stages, hot_water_factors, pump_stages, straight_curve
from trasse.design.curves.trials import Bench, Load, Trial
from trasse.design.year.climate import climate_of, load_classes
from trasse.model.cases import LoadCase
from trasse.model.consumer_type import Table
from trasse.model.costs import CostSetup
from trasse.model.errors import InputError, Progress, no_progress, staying_at
from trasse.model.fields import Number, fields_of
from trasse.model.findings import Finding
from trasse.model.project import Project
from trasse.model.text import tr
from trasse.physics.arrays import Floats, column
from trasse.physics.operating_curves import full_load_hours
from trasse.steady.solve import solve

_SEARCH_SHARE = 0.85


class FullLoadHours(NamedTuple):
    """By the names of the cost setup; NaN where the design has no such power."""

    pump_hours: float
    supply_loss_hours: float
    return_loss_hours: float


@dataclass(frozen=True)
class Run:
    """A way to run the year: a trial for each load, and a heating `curve` if it has one."""

    name: str
    hours: Floats
    trials: Sequence[Trial]
    curve: Table | None = None

    def of(self, name: str) -> Floats:
        return column(self.trials, name)

    def annual(self, name: str = "cost") -> float:
        counts = self.hours > 0
        return float(self.hours[counts] @ self.of(name)[counts])

    @property
    def broken_hours(self) -> float:
        return float(self.hours @ [trial.broken is not None for trial in self.trials])

    def full_load_hours(self, design: Trial) -> FullLoadHours:
        counts, names = self.hours > 0, ("useful_w", "supply_loss_w", "return_loss_w")
        return FullLoadHours(
            *(
                full_load_hours(self.hours[counts], self.of(name)[counts], getattr(design, name))
                for name in names
            )
        )


@dataclass(frozen=True)
class CurveStudy:
    """Arrays and trials follow the `optima`: the design, which has no hours, and then the year's
    classes from the peak to the summer. `load` is the share of the design's load. `errors`
    are those that the optimum has and the design has not, one of each kind."""

    bench: Bench
    optima: list[Optimum]
    load: Floats
    optimum: Run
    straight: Run
    corrected: Run | None
    hot_water_factors: Floats | None
    stages: Stages
    own: Run
    errors: Sequence[Finding]

    @property
    def project(self) -> Project:
        return self.bench.project

    @property
    def staged(self) -> Run:
        return Run(tr("Pump stages"), self.optimum.hours, self.stages.trials)

    @property
    def runs(self) -> list[Run]:
        runs = (self.optimum, self.own, self.straight, self.corrected, self.staged)
        return [run for run in runs if run]

    @property
    def extra_cost(self) -> float:
        """Of the plants' own curves, a year."""
        return self.own.annual() - self.optimum.annual()

    def with_own(self, project: Project, progress: Progress = no_progress) -> "CurveStudy":
        """For a project that differs only in its heating curves."""
        return replace(self, own=_own_run(self.optima, project, progress))

    def adopted(self, project: Project, curve: Table) -> Project:
        """With this as the leading plant's heating curve; the others keep their distance."""
        outdoors_c = [point[0] for point in curve]
        supplies_c = np.array([self.bench.supplies_c(point[1]) for point in curve]).round(2).T
        return project.with_elements(
            replace(plant, heating_curve=tuple(zip(outdoors_c, own_c, strict=True)))
            for plant, own_c in zip(project.plants.values(), supplies_c.tolist(), strict=True)
        )

    def cost_hours(self, run: Run) -> dict[str, float]:
        """The run's full-load hours as the cost setup can hold them."""
        taken = {}
        for name, hours in run.full_load_hours(self.bench.reference)._asdict().items():
            field = fields_of(CostSetup)[name]
            if isinstance(field, Number) and not math.isnan(hours):
                taken[name] = float(min(max(round(hours), field.low), field.high))
        return taken

    def with_hours(self, project: Project) -> Project:
        """With the full-load hours of the plants' own curves in its cost setup."""
        if np.isnan(self.own.annual()):
            raise InputError(tr("The curve has no full-load hours: a load has no steady state."))
        changed = replace(project.cost_setup, **self.cost_hours(self.own))  # type: ignore[arg-type]
        return replace(project, cost_setup=changed)


def study_curves(project: Project, *, progress: Progress = no_progress) -> CurveStudy:
    """Raises InputError for a network that it does not suit, and what `solve` raises."""
    bench = Bench(solve(project, progress=staying_at(progress, 0.0)))
    daily = climate_of(project).project
    peak = LoadCase(tr("Design"), outdoor_c=project.settings.outdoor_c)
    classes = [(project, peak, 0.0), *((daily, *one) for one in load_classes(project))]
    optima, errors = list[Optimum](), dict[str, Finding]()
    known = {finding.code for finding in bench.design.findings}
    for number, one in enumerate(classes):
        told = staying_at(progress, _SEARCH_SHARE * number / len(classes))
        idle_c = optima[-1].lowest_c if optima else 0.0
        optima.append(optimum := optimum_at(Load(bench, *one), told, idle_c))
        if optimum.conflicts or not optimum.load.asked_w:
            continue
        for finding in optimum.load.errors_at(optimum.best.supply_c, told):
            if finding.code not in known:
                errors.setdefault(finding.code, finding._replace(case=optimum.load.case.name))
    told = staying_at(progress, _SEARCH_SHARE)
    hours = np.array([hours for *_, hours in classes])

    def run(name: str, curve: Table) -> Run:
        plant = replace(bench.plant, heating_curve=curve)
        trials = [one.load.at(plant.supply_at(one.load.outdoor_c), told) for one in optima]
        return Run(name, hours, trials, curve)

    best = [optimum.best for optimum in optima]
    supply_c, return_c = column(best, "supply_c"), column(best, "return_c")
    load = np.array([optimum.load.asked_w for optimum in optima]) / optima[0].load.asked_w
    corrected, factors = None, hot_water_factors(bench, optima)
    if factors is not None:
        raised_c = np.fmin(return_c + factors * (supply_c - return_c), bench.highest_c)
        corrected = run(tr("With hot water"), by_outdoor(optima, np.fmax(raised_c, supply_c)))
    return CurveStudy(
        bench,
        optima,
        load,
        Run(tr("Optimum"), hours, best, by_outdoor(optima, supply_c)),
        run(tr("Straight curve"), straight_curve(bench, optima)),
        corrected,
        factors,
        pump_stages(bench, optima, load, told),
        _own_run(optima, project, told),
        list(errors.values()),
    )


def _own_run(optima: list[Optimum], project: Project, progress: Progress) -> Run:
    plants = list(project.plants.values())
    return Run(
        tr("Your curve"),
        np.array([optimum.load.hours for optimum in optima]),
        [optimum.load.by_curves(plants, progress) for optimum in optima],
        plants[optima[0].load.bench.row].heating_curve,
    )
