"""The steady state of a project."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from trasse.model.equipment import BypassKind
from trasse.model.errors import NoSolutionError, Progress, TrasseError, no_progress
from trasse.model.project import Project
from trasse.model.pumping import Drive, Pumped, follows_worst
from trasse.steady import passes, refusals
from trasse.steady.checks import check
from trasse.steady.collect import collect
from trasse.steady.expansion import Expansion, first_standing
from trasse.steady.network import Network, gather
from trasse.steady.results import Result
from trasse.steady.solution import Solution
from trasse.steady.solver import Solver

_MOST_PASSES = 60
_DAMPED_FROM = 8
_THERMOSTAT_STARTS_KG_S = (0.05, 0.3, 0.01)  # in a nearly still mesh, one may lead nowhere


def solve(project: Project, case: str | None = None, *, progress: Progress = no_progress) -> Result:
    """Flows, pressures, temperatures and findings, as designed or in one of the load cases.

    Raises InputError if the network lacks a plant or sizes, and NoSolutionError if it has no
    steady state.
    """
    project = project if case is None else project.in_case(case)
    result, unlimited = _with_required_heads(solve_network(gather(project), progress), progress)
    return replace(result, findings=check(result, unlimited))


def solve_network(network: Network, progress: Progress) -> Result:
    """The result without its findings. With equipment, its required heads are rough."""
    refusals.require_complete(network)
    *starts, last = _THERMOSTAT_STARTS_KG_S
    if not any(b.type is BypassKind.THERMOSTATIC for b in network.project.bypasses.values()):
        return _solve_from(network, last, progress)
    for start in starts:
        with suppress(NoSolutionError):
            return _solve_from(network, start, progress)
    return _solve_from(network, last, progress)


def _solve_from(network: Network, thermostat_kg_s: float, progress: Progress) -> Result:
    standing, shut_by_hand = first_standing(network), network.links.is_shut
    for count in range(_MOST_PASSES):
        expansion = Expansion(network, standing)
        solver = Solver(expansion.graph, progress)
        solved = Solution(expansion, solver.equations, solver.run(thermostat_kg_s))
        if (blocked := passes.blocked_links(solved)).any():
            if (starving := passes.starving_regulators(solved, blocked)).any():
                standing = replace(standing, stays_open=standing.stays_open | starving)
            else:
                network = network.with_shut(network.links.is_shut | blocked)
            continue
        after = passes.revised(solved)
        by_substation, by_bypass = passes.unsettled(standing, after)
        is_settled = not (by_substation > 1).any() and not by_bypass.any()
        if is_settled or not solved.state.is_solved:
            refusals.require_solved(solved, solver.equations.tree.chords)
            return collect(solved, network.links.is_shut & ~shut_by_hand)
        if count >= _DAMPED_FROM:
            after = replace(after, supply_c=(standing.supply_c + after.supply_c) / 2)
        standing = after
    raise refusals.unsettled(network.project, by_substation, by_bypass)


def unlimited(place: Any) -> Any:
    """With an ideal pump that gives what the worst consumer needs."""
    return replace(place, dp_pa=None, drive=Drive.CONTROLLED, pumps=())


def _gives_what_is_needed(place: Pumped, speed: float) -> bool:
    return follows_worst(place) and not speed >= place.speed


def _with_required_heads(result: Result, progress: Progress) -> tuple[Result, Result | None]:
    """Bypasses, regulators and boosters answer to a change of the head, so the head that would do
    is found by solving again: once for the sources and once for the boosters. Also gives the
    first of those solutions."""
    project = result.project
    if not (project.valves or project.boosters or project.bypasses):
        return result, result

    def freed(*names: str) -> Result | None:
        limited = [
            place
            for name in names
            for place, speed in zip(
                getattr(project, name).values(), getattr(result, name).speed, strict=True
            )
            if place.sets_head and not _gives_what_is_needed(place, speed)
        ]
        if not limited:
            return result
        try:
            return solve_network(gather(project.with_elements(map(unlimited, limited))), progress)
        except TrasseError:
            return None

    at_sources, tables = freed("plants", "substations"), {}
    for name, other in (
        ("plants", at_sources),
        ("substations", at_sources),
        ("boosters", freed("boosters")),
    ):
        sets_head = [place.sets_head for place in getattr(project, name).values()]
        required_pa = np.where(sets_head, getattr(other, name).dp_pa if other else np.nan, np.nan)
        if name == "boosters":  # at this head an ideal booster gives up
            required_pa[required_pa > project.settings.rating_pa - 1] = np.nan
        tables[name] = replace(getattr(result, name), required_dp_pa=required_pa)
    main = result.network.main_plant(result.consumers.row.get(result.critical_consumer or ""))
    main_pa = float(tables["plants"].required_dp_pa[main])
    summary = replace(result.summary, required_pump_head_pa=main_pa)
    return replace(result, summary=summary, **tables), at_sources
