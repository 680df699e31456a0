"""Temperatures and flows over time."""

from dataclasses import replace
from typing import Any

import numpy as np

from trasse.model.errors import InputError, NoSolutionError, Progress, no_progress, staying_at
from trasse.model.project import Project
from trasse.model.text import tr
from trasse.transient import rules
from trasse.transient.inputs import Inputs
from trasse.transient.simulation import Simulation
from trasse.transient.snapshot import Snapshot
from trasse.transient.stepper import Ledger, Stepper
from trasse.transient.tracks import Records
from trasse.transient.watch import Watch

MOST_BYTES = 2e9


def simulate(
    project: Project, *, detail: bool = True, progress: Progress = no_progress
) -> Simulation:
    """With the project's series and its `simulation_setup`. Without `detail` only the histories of
    consumers, plants, substations and bypasses are kept.

    Raises InputError for a run that would not fit in memory, and as `solve` does.
    """
    _require_room(project, detail)
    inputs = Inputs(project)
    stepper, times = Stepper(project, inputs, staying_at(progress, 0.0)), len(inputs.time_s)
    plain = stepper.hydraulics.plain
    ledger = Ledger(*_room(stepper.ledger, times, np.float64))
    snapshots = Snapshot(*_room(stepper.snapshot, times, np.float32)) if detail else None
    watch = Watch(plain)
    for step in range(times):
        progress(step / times)
        try:
            if step:
                stepper.step(inputs.at(step))
        except NoSolutionError as error:
            timed = (rules.timed(finding, inputs.time_s[step]) for finding in error.findings)
            raise NoSolutionError(*timed) from None
        if step or project.simulation_setup.start_c is None:
            watch.see(step, stepper.snapshot)
        for kept, now in ((ledger, stepper.ledger), (snapshots or (), stepper.snapshot)):
            for rows, values in zip(kept, now, strict=False):
                rows[step] = values
    records = Records(plain, ledger, snapshots)
    run = Simulation(project, inputs, records, stepper.hydraulics.equations)
    return replace(run, findings=watch.findings(run))


def _room(first: Ledger | Snapshot, times: int, precision: type) -> list[Any]:
    return [np.empty((times, len(values)), precision) for values in first]


def _require_room(project: Project, detail: bool) -> None:
    """With the working copies that reading the results takes."""
    sources = len(project.plants) + len(project.substations)
    stations = len(project.consumers) + len(project.bypasses) + 2 * sources
    step_bytes = 8 * (12 * stations + len(project.series) + 8)
    if detail:
        step_bytes += 4 * (4 * len(project.nodes) + 6 * len(project.trenches) + 4 * stations)
        step_bytes += 4 * 12 * len(project.inline())
    if (steps := project.simulation_setup.steps) * step_bytes > MOST_BYTES:
        raise InputError(
            tr(
                "The results of {steps:,} steps would take {size:,.1f} GB and not fit in memory. "
                "The limit is {most:g} GB, which is {fit:,} steps of this network: take a longer "
                "step or a shorter run.",
                steps=steps,
                size=steps * step_bytes / 1e9,
                most=MOST_BYTES / 1e9,
                fit=int(MOST_BYTES // step_bytes),
            )
        )
