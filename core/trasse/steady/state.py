"""The state that follows from the solver's unknowns, and how far it is from a solution.

The unknowns are the flows in the chords and in the stations that regulate to an outlet
temperature. All other flows follow from the mass balance, and temperatures and pressures from
the flows. Mass and energy therefore balance in every state, solved or not.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trasse.physics.arrays import Floats, sum_by
from trasse.steady import heat
from trasse.steady.graph import Graph
from trasse.steady.loops import Loops
from trasse.steady.stations import FlowRule
from trasse.steady.tree import span

LOOP_TOLERANCE_PA = 1e-2
ENTHALPY_TOLERANCE_J_KG = 0.1  # 24 µK
_CAPACITY_TOLERANCE_J_KG_K = 0.2


@dataclass(frozen=True)
class State:
    chord_flow: Floats
    station_flow: Floats
    flow_kg_s: Floats
    cooled: heat.Cooling
    streams: heat.Streams
    enthalpy_j_kg: Floats
    mean_c: Floats
    capacity_j_kg_k: Floats
    misfit_pa: Floats  # by chord: the pressure across it, less what its flow needs
    misfit_j_kg: Floats  # by station: the spread that it finds, less what its flow needs
    lag: float  # the error of properties taken from the state before, in tolerances

    @cached_property
    def misfits(self) -> Floats:
        """Of the chords, then of the stations, in multiples of their tolerance."""
        return np.append(
            self.misfit_pa / LOOP_TOLERANCE_PA,
            self.misfit_j_kg / ENTHALPY_TOLERANCE_J_KG,
        )

    @cached_property
    def distance(self) -> float:
        return float(np.sqrt(np.sum(self.misfits**2)))

    @property
    def is_solved(self) -> bool:
        return bool(np.abs(self.misfits).max() < 1 and self.lag < 1)


class Equations:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        pipes = graph.pipes
        resistance = pipes.length_m / pipes.bore_m**5
        self.tree = span(graph.nodes, pipes.start, pipes.end, resistance, graph.roots)
        self.regulates = np.asarray(graph.stations.flow_rule == FlowRule.BY_OUTLET)
        self._mixer = heat.Mixer(graph)
        self.loops = Loops(graph, self.tree)

    def flows(
        self, chord_flow: Floats, regulated: Floats, node_j_kg: Floats
    ) -> tuple[Floats, Floats]:
        """The flows in all pipes and in all stations."""
        graph, tree = self.graph, self.tree
        pipes, stations = graph.pipes, graph.stations
        rule = stations.flow_rule
        by_spread = stations.heat_w / stations.spread_j_kg(node_j_kg[stations.start])
        by_rule = [stations.set_flow_kg_s, by_spread, regulated, np.zeros(len(rule))]
        station_flow: Floats = np.choose(rule, by_rule)
        forced = np.append(station_flow, chord_flow)
        drawn = sum_by(
            np.append(stations.start, pipes.start[tree.chords]), forced, graph.nodes
        ) - sum_by(np.append(stations.end, pipes.end[tree.chords]), forced, graph.nodes)
        below = tree.below(drawn[tree.node])
        below[np.abs(below) < heat.STILL_KG_S] = 0.0
        flow = np.empty(len(pipes.start) + 1)  # the last entry takes the roots' missing edges
        flow[tree.edge] = tree.sign * below
        flow[tree.chords] = chord_flow
        balances = rule == FlowRule.BALANCE
        station_flow[balances] = below[tree.place[stations.end[balances]]]
        return flow[:-1], station_flow

    def pressures_pa(self, drop_pa: Floats) -> Floats:
        """At all nodes, from the drops in all pipes."""
        graph, tree = self.graph, self.tree
        rise_pa = -tree.sign * tree.on_edges(drop_pa)
        rise_pa[tree.place[graph.roots]] = graph.root_pressure_pa
        return tree.along(rise_pa)[tree.place]

    def state(
        self, chord_flow: Floats, regulated: Floats, before_j_kg: Floats, capacity: Floats
    ) -> State:
        """Heat capacities and the stations' spreads are taken from the state before."""
        graph = self.graph
        pipes, stations = graph.pipes, graph.stations
        flow, station_flow = self.flows(chord_flow, regulated, before_j_kg)
        cooled = heat.cooling(pipes, flow, capacity)
        streams = heat.streams(graph, cooled, station_flow, before_j_kg[stations.start])
        enthalpy = self._mixer.enthalpies_j_kg(streams)
        mean_j_kg, mean_c = heat.mean_state(pipes, cooled, enthalpy)
        new_capacity = heat.capacity_j_kg_k(pipes, mean_j_kg, mean_c)

        inlet = enthalpy[stations.start]
        needed = stations.heat_w / np.where(self.regulates, station_flow, 1.0)
        misfit = stations.to_set_outlet_j_kg(inlet) - needed
        wide_open = (station_flow >= stations.most_flow_kg_s) & (misfit < 0)

        factor, offset = stations.outlet(inlet, station_flow)
        outlet_lag = factor * inlet + offset - streams.outlet_j_kg(enthalpy)[len(flow) :]
        lag = max(
            np.abs(outlet_lag).max(where=station_flow > 0, initial=0) / ENTHALPY_TOLERANCE_J_KG,
            np.abs(new_capacity - capacity).max(initial=0) / _CAPACITY_TOLERANCE_J_KG_K,
        )
        return State(
            chord_flow,
            station_flow,
            flow,
            cooled,
            streams,
            enthalpy,
            mean_c,
            new_capacity,
            self.loops.misfit_pa(flow, mean_c),
            np.where(self.regulates & ~wide_open, misfit, 0.0),
            float(lag),
        )
