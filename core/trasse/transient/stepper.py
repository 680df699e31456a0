"""From one step to the next.

The stations' flows depend on the water that reaches them within the step, and that on the flows.
So each step is tried until both agree, and only then is the water moved. Heat balances in every
trial, whether they agree or not.
"""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from trasse.model.errors import Progress, TrasseError
from trasse.model.project import Project
from trasse.physics import water
from trasse.physics.arrays import Floats, Mask
from trasse.steady.network import gather
from trasse.steady.solution import Solution
from trasse.steady.solve import solution_of, solve_network, within_outputs
from trasse.transient.conveyor import Conveyor, Passage
from trasse.transient.hydraulics import Hydraulics
from trasse.transient.inputs import Inputs, Moment
from trasse.transient.secant import Bracket, Secant
from trasse.transient.snapshot import Flows, Snapshot
from trasse.transient.sources import Sources
from trasse.transient.takers import Arrival, BypassStations, ConsumerStations

_MOST_FLOW_TRIALS, _MOST_TRIALS = 12, 30
_FLOW_TOLERANCE, _THERMOSTAT_TOLERANCE = 1e-3, 0.01  # of the flow; of that when wide open
_CONSUMER_TOLERANCE_K, _SOURCE_TOLERANCE_K = 0.02, 1e-3


class Ledger(NamedTuple):
    """What is kept of every step. The first five are by station, with the heat that it takes;
    then by consumer, by source, by bypass of fixed opening, and of the whole network."""

    flow_kg_s: Floats
    inlet_j_kg: Floats
    outlet_j_kg: Floats
    heat_w: Floats
    dp_pa: Floats
    asked_w: Floats
    set_j_kg: Floats
    refused_kg_s: Floats
    tank_w: Floats
    tank_charge: Floats
    crossing_kg_s: Floats
    lost_w: Floats
    stored_j: Floats


def _steady(inputs: Inputs, progress: Progress) -> Solution:
    network = inputs.first_network()
    if any(plant.max_heat_w for plant in network.project.plants.values()):
        lowered = within_outputs(solve_network(network, progress), progress)
        network = replace(network, supply_c=lowered.network.supply_c)
    return solution_of(network, progress)


class Stepper:
    """`snapshot` and `ledger` are those of the last step, and at first those of the start."""

    def __init__(self, project: Project, inputs: Inputs, progress: Progress) -> None:
        setup, steady, first = project.simulation_setup, _steady(inputs, progress), inputs.at(0)
        self.hydraulics = hydraulics = Hydraulics(steady)
        plain, state, shortage = hydraulics.plain, steady.state, steady.expansion.standing.shortage
        self._stations, self._sign = plain.graph.stations, plain.network.sign
        asked = steady.station_flow.copy()
        is_short = np.flatnonzero(shortage.is_open | shortage.is_dry)
        asked[is_short] = shortage.full_kg_s[is_short]
        usual_kg_s = asked[: len(project.consumers)]
        with suppress(TrasseError):  # then the start alone tells what is usual
            design = solve_network(gather(project), progress).consumers
            usual_kg_s = np.maximum(usual_kg_s, design.mass_flow_kg_s)
        self._asked = asked = asked[hydraulics.stations]
        self._consumers = ConsumerStations(plain, usual_kg_s)
        cuts = np.cumsum([len(self._consumers.rows), 0, len(plain.drawing), len(plain.sources)])
        cuts[1:] += len(plain.takers) - cuts[0]
        self._at_consumers, self._at_primaries, self._at_bypasses, self._at_sources = (
            slice(start, stop) for start, stop in zip((0, *cuts), cuts, strict=False)
        )
        self._bypasses = BypassStations(plain, asked[self._at_bypasses])
        node_j_kg, laid = state.enthalpy_j_kg, len(plain.graph.pipes.start) - len(plain.opening)
        inlet_j_kg = node_j_kg[self._stations.start]
        self._sources = Sources(plain, first, inlet_j_kg[self._at_sources])
        self._consumers.begin(first, self._sources.begin(first))
        self._relieves = self._sources.wanted_kg_s(
            inlet_j_kg[self._at_sources], asked[self._at_sources]
        )[1]
        mean_c = water.temperature_c(node_j_kg[plain.graph.pipes.start])
        mean_c[:laid] = state.mean_c[:laid]
        loss_w = np.append(self._sign * steady.given_off_w[:laid], np.zeros(len(plain.opening)))
        outlet_j_kg = water.enthalpy_j_kg(steady.station_outlet_c[hydraulics.stations])
        is_open = np.isnan(outlet_j_kg)  # a thermostat
        outlet_j_kg[is_open] = inlet_j_kg[is_open]
        flows = hydraulics.solve(asked, self._relieves, mean_c, node_j_kg)
        now = Snapshot(*flows, node_j_kg, mean_c, loss_w, outlet_j_kg)
        self._conveyor = conveyor = Conveyor(plain, now, setup.step_s, setup.start_c)
        if setup.start_c is not None:
            flows = hydraulics.solve(0 * asked, self._relieves, conveyor.mean_c, conveyor.last_j_kg)
            at_rest = conveyor.last_j_kg
            now = Snapshot(
                *flows, at_rest, conveyor.mean_c, 0 * loss_w, at_rest[self._stations.end]
            )
        self._note(now, 0 * asked[self._at_sources], 0.0)

    def step(self, now: Moment) -> None:
        conveyor, start = self._conveyor, self._stations.start
        conveyor.surround(self._ambient_c(now))
        self._consumers.begin(now, self._sources.begin(now))
        last_j_kg = conveyor.last_j_kg[start]
        arrival = Arrival(np.array([last_j_kg, last_j_kg]), np.full((2, len(start)), 0.5))
        flows = Flows(*self.snapshot[: len(Flows._fields)])
        asked, relieves, slack = self._wanted(now, arrival, flows)
        asked = np.where(slack > 0, self._asked, asked)
        by_flow, passage = Secant(1e-3, 1.0), None
        bracket = Bracket(slack > 0)
        for trial in range(_MOST_TRIALS):
            if passage is None:
                flows = self.hydraulics.solve(asked, relieves, conveyor.mean_c, conveyor.last_j_kg)
                factor, offset = self._outlets(arrival, flows.station_flow)
                first_j_kg = factor[0] * last_j_kg + offset[0]
                passage = conveyor.passage(*flows[:2], first_j_kg, factor.max(axis=0) > 0)
                by_outlet = Secant(0.3, 50.0)
            node_j_kg = conveyor.nodes_j_kg(passage, factor, offset)
            arrival = Arrival(node_j_kg.take(start, axis=1), passage.parts.take(start, axis=1))
            outlet_j_kg = factor * arrival.j_kg + offset
            if trial < _MOST_FLOW_TRIALS:
                wanted, turns, slack = self._wanted(now, arrival, flows)
                within = _FLOW_TOLERANCE * wanted + _THERMOSTAT_TOLERANCE * slack + 1e-9
                is_off = (np.abs(wanted - asked) > within) & (bracket.width(asked, wanted) > within)
                if is_off.any() or (turns != relieves).any():
                    asked = bracket.inside(by_flow.step(asked, wanted))
                    relieves, passage = turns, None
                    continue
            before, (factor, offset) = offset, self._outlets(arrival, flows.station_flow)
            if self._agree(arrival, factor * arrival.j_kg + offset - outlet_j_kg, flows):
                break
            at = self._at_sources
            hastened = by_outlet.step(before[0, at], offset[0, at])
            most_j_kg = np.maximum(self._sign * self._sources.set_j_kg, self._sign * offset[0, at])
            offset[:, at] = self._sign * np.minimum(self._sign * hastened, most_j_kg)
        assert passage is not None
        self._asked, self._relieves = asked, relieves
        self._advance(passage, flows, node_j_kg, arrival, outlet_j_kg)

    def _ambient_c(self, now: Moment) -> Floats:
        plain = self.hydraulics.plain
        if now.ambient_c is plain.network.trenches.ambient_c:
            return plain.graph.pipes.ambient_c
        laid_c = np.tile(now.ambient_c[plain.trenches], 2)
        return np.append(laid_c, plain.graph.pipes.ambient_c[len(laid_c) :])

    def _dp_pa(self, pressure_pa: Floats) -> Floats:
        """Supply less return, also at a source: behind its pump."""
        plain = self.hydraulics.plain
        node = self._stations.start % len(plain.nodes)
        return pressure_pa[node] - pressure_pa[node + len(plain.nodes)]

    def _wanted(self, now: Moment, arrival: Arrival, flows: Flows) -> tuple[Floats, Mask, Floats]:
        """The flows, the sources that relieve, and the flows of wide-open thermostats."""
        inlet_j_kg, at = arrival.mean_j_kg, self._at_sources
        wanted, slack = np.zeros((2, len(inlet_j_kg)))
        wanted[self._at_consumers] = self._consumers.wanted_kg_s(arrival.of(self._at_consumers))
        wanted[at], relieves = self._sources.wanted_kg_s(inlet_j_kg[at], flows.station_flow[at])
        if len(primary_j_kg := inlet_j_kg[self._at_primaries]):
            wanted[self._at_primaries] = self._sources.primary_kg_s(
                inlet_j_kg[at], flows.station_flow[at], primary_j_kg
            )
        if len(inlet_j_kg[at := self._at_bypasses]):
            dp_pa = self._dp_pa(flows.pressure_pa)[at]
            wanted[at], slack[at] = self._bypasses.wanted_kg_s(now, arrival.of(at), dp_pa)
        return wanted, relieves, slack

    def _outlets(self, arrival: Arrival, flow_kg_s: Floats) -> tuple[Floats, Floats]:
        factor, offset = np.zeros((2, *arrival.j_kg.shape))
        at, inlet_j_kg = self._at_consumers, arrival.mean_j_kg
        factor[:, at], offset[:, at] = self._consumers.outlet(arrival.of(at), flow_kg_s[at])
        factor[:, self._at_bypasses] = 1.0
        at, before = self._at_sources, self._at_primaries
        offset[:, at], offset[:, before] = self._sources.outlets_j_kg(
            inlet_j_kg[at], flow_kg_s[at], inlet_j_kg[before], flow_kg_s[before]
        )
        return factor, offset

    def _agree(self, arrival: Arrival, change_j_kg: Floats, flows: Flows) -> bool:
        error_k = arrival.mean(np.abs(change_j_kg)) * (flows.station_flow > 0)
        error_k /= water.ONE_KELVIN_J_KG
        error_k[self._at_consumers] *= _SOURCE_TOLERANCE_K / _CONSUMER_TOLERANCE_K
        return bool(error_k.max() < _SOURCE_TOLERANCE_K)

    def _advance(
        self, passage: Passage, flows: Flows, node_j_kg: Floats, arrival: Arrival, outlet: Floats
    ) -> None:
        conveyor, at = self._conveyor, self._at_sources
        self.hydraulics.advance()
        loss_w = conveyor.advance(passage, node_j_kg, outlet[1])
        mean_j_kg = np.where(passage.is_still, conveyor.last_j_kg, passage.mean(node_j_kg))
        now = Snapshot(*flows, mean_j_kg, conveyor.mean_c, loss_w, arrival.mean(outlet))
        self._note(now, *self._sources.advance(arrival.mean_j_kg[at], flows.station_flow[at]))

    def _note(self, now: Snapshot, tank_w: Floats, tank_loss_w: float) -> None:
        stations, at, sign, sources = self._stations, self._at_sources, self._sign, self._sources
        flow, inlet_j_kg = now.station_flow.clip(0), now.node_j_kg[stations.start]
        beyond_j_kg = now.node_j_kg[stations.end]
        still_j_kg = sign * np.minimum(sign * inlet_j_kg, sign * beyond_j_kg)
        still_j_kg[at] = now.node_j_kg[stations.start[at] % len(self.hydraulics.plain.nodes)]
        in_tanks_j = sum(tank.stored_j for tank in sources.tanks.values())
        self.snapshot = now
        self.ledger = Ledger(
            *(flow, inlet_j_kg, np.where(flow > 0, now.outlet_j_kg, still_j_kg)),
            sign * flow * (inlet_j_kg - now.outlet_j_kg),
            *(self._dp_pa(now.pressure_pa), self._consumers.asked_w, sources.set_j_kg),
            (self._asked - flow)[at].clip(0) * ~self._relieves,
            *(tank_w, sources.charges(inlet_j_kg[at])),
            now.flow_kg_s[self.hydraulics.plain.graph.crossings],
            np.array([sign * now.loss_w.sum() + tank_loss_w]),
            np.array([sign * self._conveyor.stored_j.sum() + in_tanks_j]),
        )
