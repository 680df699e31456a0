"""The steady state of a project."""

from dataclasses import replace

import numpy as np

from trasse.model.errors import IncompleteNetworkError, NoSolutionError, Progress, no_progress
from trasse.model.findings import Finding
from trasse.model.project import Project
from trasse.physics.arrays import Ints
from trasse.physics.water import ONE_KELVIN_J_KG
from trasse.steady import rules
from trasse.steady.checks import check
from trasse.steady.collect import collect
from trasse.steady.graph import Expansion, expand
from trasse.steady.network import Network, gather
from trasse.steady.results import Result
from trasse.steady.solver import Solver
from trasse.steady.state import State

_BACKWARDS_KG_S = 1e-7


def solve(project: Project, *, progress: Progress = no_progress) -> Result:
    """Flows, pressures, temperatures and findings.

    Raises InputError if the network lacks a plant or sizes, and NoSolutionError if it has no
    steady state.
    """
    result = solve_network(gather(project), progress)
    return replace(result, findings=check(result))


def solve_network(network: Network, progress: Progress) -> Result:
    """The result without its findings."""
    _require_complete(network)
    expansion = expand(network)
    solver = Solver(expansion.graph, progress)
    state = solver.run()
    _refuse_overfeed(network, expansion, state)
    if not state.is_solved:
        raise NoSolutionError(_worst(network, expansion, state, solver.equations.tree.chords))
    return collect(network, expansion, solver.equations, state)


def _require_complete(network: Network) -> None:
    project, lacking = network.project, []
    plants = list(project.plants)
    if not network.holds_pressure.any():
        lacking.append(rules.NO_PLANT.at(""))
    for i in np.flatnonzero(network.holds_pressure).tolist():
        if (first := network.holder[network.plant_node[i]]) != i:
            lacking.append(rules.SECOND_HOLDER.at(plants[i], first=plants[first]))
    trenches = network.trenches
    unsized = np.flatnonzero(np.isnan(trenches.bore_m) & network.reached[trenches.start])
    if len(unsized):
        lacking.append(rules.UNSIZED.at(list(project.trenches)[unsized[0]], count=len(unsized)))
    if lacking:
        raise IncompleteNetworkError(*lacking)


def _refuse_overfeed(network: Network, expansion: Expansion, state: State) -> None:
    flow, plants = state.station_flow[len(expansion.consumers) :], expansion.plants
    if flow.min() >= -_BACKWARDS_KG_S:
        return
    holder, names = plants[flow.argmin()], list(network.project.plants)
    feeder = np.where(network.holder[network.plant_node[plants]] == holder, flow, 0.0).argmax()
    raise NoSolutionError(
        rules.OVERFEED.at(
            names[plants[feeder]],
            flow_kg_s=float(flow[feeder]),
            excess_kg_s=float(-flow.min()),
            holder=names[holder],
        )
    )


def _worst(network: Network, expansion: Expansion, state: State, chords: Ints) -> Finding:
    project = network.project
    worst = int(np.abs(state.misfits).argmax())
    if worst < len(chords):
        trench = expansion.trenches[chords[worst] % len(expansion.trenches)]
        misfit_pa = abs(float(state.misfit_pa[worst]))
        return rules.LOOP_UNSOLVED.at(list(project.trenches)[trench], misfit_pa=misfit_pa)
    station = worst - len(chords)
    misfit_k = abs(float(state.misfit_j_kg[station])) / ONE_KELVIN_J_KG
    if station < len(expansion.consumers):
        name = list(project.consumers)[expansion.consumers[station]]
        return rules.CONSUMER_UNSOLVED.at(name, misfit_k=misfit_k)
    name = list(project.plants)[expansion.plants[station - len(expansion.consumers)]]
    return rules.PLANT_UNSOLVED.at(name, misfit_k=misfit_k)
