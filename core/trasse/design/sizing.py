"""Choose catalogue sizes: size, solve, and repair until the solved numbers keep the limits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from trasse.catalogue.builtin import PipeSeries, pipe_series
from trasse.design.by_hand import with_pipe
from trasse.design.candidates import Candidates
from trasse.design.loads.flow_table import SizingFlows, flows_of, sizing_cases, sizing_project
from trasse.design.loads.state import SizingState
from trasse.design.size_search import Search
from trasse.model.elements import Trench
from trasse.model.errors import InputError, Progress, no_progress, staying_at
from trasse.model.findings import Finding, Rule, Severity
from trasse.model.project import Project, ref_of
from trasse.model.pumping import follows_worst
from trasse.model.refs import PUMPED, Kind
from trasse.model.text import mark, tr
from trasse.steady.network import gather
from trasse.steady.results import Result
from trasse.steady.solve import naming, solve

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
    """A proposal: the sized project as solved, and the trenches that differ. `result` and
    `findings` hold with all consumers at once; the findings cover the load cases that were sized
    for."""

    result: Result
    changes: tuple[Change, ...]
    findings: tuple[Finding, ...]
    flows: SizingFlows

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
    """Size all trenches that are not locked, within the limits of the project's settings: for the
    design and the load cases that say so, with the simultaneity of the project's load setup.

    The outcome does not depend on the sizes that they had. Without `repair`, sizing by pressure
    stops where the book does, and may leave a consumer short.
    """
    by_pressure, networks = Method(method) is Method.PRESSURE, []
    for case in (None, *sizing_cases(project)):
        with naming(case):
            networks.append(gather(sizing_project(project, case)))
            if by_pressure:
                _require_pump_heads(networks[-1].project)
    reached = np.any([network.reached[network.trenches.start] for network in networks], axis=0)
    catalogue = catalogue or pipe_series(project)
    search = Search([Candidates(n, catalogue, reached) for n in networks], by_pressure, progress)
    states, trenches = search.run(repair), list(project.trenches.values())
    candidates, design = states[0].candidates, states[0].design
    sized = [
        Change(trenches[i], with_pipe(trenches[i], candidates.pipe(i, design[i]), reason))
        for i, reason in search.reasons(states).items()
    ]
    changes = [change for change in sized if change.before.pipe != change.after.pipe]
    result = solve(project.with_elements(change.after for change in sized))
    findings = [*_catalogue_ends(search, states), *result.findings]
    for case in sizing_cases(project):
        found = solve(result.project, case, progress=staying_at(progress, 1)).findings
        findings += (finding for finding in found if finding.severity > Severity.INFO)
    findings.sort(key=lambda finding: -finding.severity)
    return Sizing(result, tuple(changes), tuple(findings), flows_of(states))


def _catalogue_ends(search: Search, states: Sequence[SizingState]) -> Iterator[Finding]:
    for state in states:
        for i in np.flatnonzero(search.at_end(state)).tolist():
            pipe, name = state.candidates.pipe(i, state.design[i]), state.result.trenches.ids[i]
            yield CATALOGUE_ENDS.at(name, size=pipe.size, series=pipe.series)._replace(
                case=state.case
            )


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
