"""The general graph that the solver sees, and the expansion of a two-pipe network into it."""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from trasse.physics import friction, water
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import DEMANDS, Network, column
from trasse.steady.stations import RULES, SMALLEST_SPREAD_J_KG, FlowRule, OutletRule, Stations

_SHORTEST_M = 1e-6  # keeps the slope of a pipe's loss above zero


class Hydraulics(NamedTuple):
    """`drop_pa` is the pressure at each pipe's start less that at its end."""

    density: Floats
    loss: friction.Loss
    drop_pa: Floats


@dataclass(frozen=True)
class Pipes:
    start: Ints
    end: Ints
    length_m: Floats
    bore_m: Floats
    roughness_m: Floats
    resistance_per_m4: Floats
    rise_m: Floats
    conductance_w_k: Floats
    ambient_c: Floats
    ambient_j_kg: Floats

    def take(self, which: Ints) -> "Pipes":
        return Pipes(*(getattr(self, field.name)[which] for field in fields(self)))

    def hydraulics(self, flow_kg_s: Floats, mean_c: Floats) -> Hydraulics:
        density = water.density_kg_m3(mean_c)
        loss = friction.pipe_loss(
            flow_kg_s,
            self.bore_m,
            self.length_m,
            self.roughness_m,
            self.resistance_per_m4,
            density,
            water.viscosity_pa_s(mean_c),
        )
        return Hydraulics(density, loss, loss.dp_pa + self.weight_pa(density))

    def weight_pa(self, density: Floats) -> Floats:
        """The pressure that the water column takes from start to end."""
        return density * water.GRAVITY_M_S2 * self.rise_m


@dataclass(frozen=True)
class Graph:
    """Nodes, joined by pipes and stations. The pressure is known at the `roots`.

    `still_j_kg` is each node's enthalpy while nothing flows through it, and `guess_j_kg` a first
    guess of it in operation.
    """

    nodes: int
    pipes: Pipes
    stations: Stations
    roots: Ints
    root_pressure_pa: Floats
    still_j_kg: Floats
    guess_j_kg: Floats


@dataclass(frozen=True)
class Expansion:
    """A graph with the numbers of the elements in it; those on islands are left out.

    Nodes and pipes come twice, first all of the supply and then all of the return. Stations are
    the consumers and then the plants.
    """

    graph: Graph
    nodes: Ints
    trenches: Ints
    consumers: Ints
    plants: Ints


def expand(network: Network) -> Expansion:
    """The supply starts at the return's pressure. No flow depends on the pump head, which is
    added to the solution."""
    reached, trenches = network.reached, network.trenches
    nodes = np.flatnonzero(reached)
    count = len(nodes)
    number = np.cumsum(reached) - 1
    live = np.flatnonzero(reached[trenches.start])
    consumers = np.flatnonzero(reached[network.consumers.node])
    plants = np.flatnonzero(reached[network.plant_node])

    def twice(values: Floats) -> Floats:
        return np.tile(values[live], 2)

    def on_both_lines(node: Ints) -> Ints:
        return np.concatenate((number[node], number[node] + count))

    pipes = Pipes(
        on_both_lines(trenches.start[live]),
        on_both_lines(trenches.end[live]),
        twice(np.maximum(trenches.length_m, _SHORTEST_M)),
        twice(trenches.bore_m),
        twice(trenches.roughness_m),
        friction.fitting_resistance_per_m4(trenches.zeta, trenches.kv_resistance, trenches.bore_m)[
            :, live
        ].ravel(),
        twice(network.height_m[trenches.end] - network.height_m[trenches.start]),
        twice(np.nan_to_num(trenches.u_w_per_m_k) * trenches.length_m),
        twice(trenches.ambient_c),
        twice(water.enthalpy_j_kg(trenches.ambient_c)),
    )
    ends = np.concatenate((pipes.start, pipes.end))
    degree = np.bincount(ends, minlength=2 * count)
    still_j_kg = np.where(
        degree > 0,
        np.bincount(ends, np.tile(pipes.ambient_j_kg, 2), 2 * count) / np.maximum(degree, 1),
        water.enthalpy_j_kg(network.project.settings.ambient_c),
    )

    all_plants = network.project.plants.values()
    supply_j_kg = water.enthalpy_j_kg(column(all_plants, "supply_c"))
    hottest = np.zeros(len(supply_j_kg))
    np.maximum.at(hottest, network.holder[network.plant_node[plants]], supply_j_kg[plants])
    hottest = hottest[network.holder[nodes]]
    holders = np.flatnonzero(network.holds_pressure)
    graph = Graph(
        2 * count,
        pipes,
        _stations(network, consumers, plants, number, hottest),
        on_both_lines(network.plant_node[holders]),
        np.tile(column(all_plants, "return_pressure_pa")[holders], 2),
        still_j_kg,
        np.concatenate((hottest, 0.6 * hottest)),
    )
    return Expansion(graph, nodes, live, consumers, plants)


def _stations(
    network: Network, consumers: Ints, plants: Ints, number: Ints, hottest_j_kg: Floats
) -> Stations:
    takers, feeders = network.project.consumers.values(), network.project.plants.values()

    def joined(of_consumers: Floats, of_plants: Floats) -> Floats:
        return np.append(of_consumers[consumers], of_plants[plants])

    by_demand = np.array([RULES[demand] for demand in DEMANDS])
    by_plant = np.array([RULES[plant.mode] for plant in feeders])
    rules = np.concatenate((by_demand[network.consumers.mode[consumers]], by_plant[plants]))
    flow_rule, outlet_rule = rules.T.copy()

    count = len(hottest_j_kg)
    taken_at, fed_at = number[network.consumers.node[consumers]], number[network.plant_node[plants]]
    heat_w = joined(network.consumers.heat_w, column(feeders, "heat_w"))
    set_flow = joined(column(takers, "mass_flow_kg_s"), column(feeders, "mass_flow_kg_s"))
    outlet = water.enthalpy_j_kg(joined(column(takers, "return_c"), column(feeders, "supply_c")))
    # A consumer whose set return no plant exceeds stays shut, as no flow would serve it.
    in_vain = (outlet_rule == OutletRule.COOL_TO) & (
        outlet + SMALLEST_SPREAD_J_KG > hottest_j_kg[np.append(taken_at, fed_at)]
    )
    shut = (flow_rule == FlowRule.BY_OUTLET) & (in_vain | (heat_w == 0))
    flow_rule[shut], set_flow[shut] = FlowRule.FIXED, 0.0
    return Stations(
        np.append(taken_at, fed_at + count),
        np.append(taken_at + count, fed_at),
        flow_rule,
        outlet_rule,
        heat_w,
        set_flow,
        joined(column(takers, "delta_t_k"), np.ones(len(feeders))),
        outlet,
    )
