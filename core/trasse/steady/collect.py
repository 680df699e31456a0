"""From the solved graph back to the project's elements."""

import numpy as np

from trasse.physics import water
from trasse.physics.arrays import Floats, Ints
from trasse.physics.friction import area_m2
from trasse.steady.graph import Expansion, Hydraulics
from trasse.steady.network import RETURN, SUPPLY, Network, column
from trasse.steady.results import (
    ConsumerResults,
    NodeResults,
    PlantResults,
    Result,
    Summary,
    TrenchResults,
)
from trasse.steady.state import Equations, State


def collect(network: Network, expansion: Expansion, equations: Equations, state: State) -> Result:
    project = network.project
    hydraulics = expansion.graph.pipes.hydraulics(state.flow_kg_s, state.mean_c)
    at_consumer, at_plant = network.consumers.node, network.plant_node

    def by_line(values: Floats) -> Floats:
        return _scatter(values.reshape(2, -1), expansion.nodes, len(project.nodes), np.nan)

    pressure, temperature = (
        by_line(equations.pressures_pa(hydraulics.drop_pa)),
        by_line(water.temperature_c(state.enthalpy_j_kg)),
    )
    needed_pa = network.consumers.min_dp_pa - (pressure[SUPPLY] - pressure[RETURN])[at_consumer]
    served = expansion.consumers
    required_pa = np.where(network.holds_pressure, 0.0, np.nan)
    np.maximum.at(required_pa, network.holder[at_consumer[served]], needed_pa[served])
    set_head_pa = column(project.plants.values(), "dp_pa")
    head_pa = np.where(np.isnan(set_head_pa), required_pa, set_head_pa)
    pressure[SUPPLY] += head_pa[network.holder]
    dp_pa = pressure[SUPPLY] - pressure[RETURN]

    holder_node = at_plant[network.holder]
    rest_pa = pressure[RETURN, holder_node] - rest_weight_pa_m(temperature[RETURN, holder_node]) * (
        network.height_m - network.height_m[holder_node]
    )
    rest_pa[~network.reached] = np.nan
    nodes = NodeResults(
        tuple(project.nodes),
        pressure[SUPPLY],
        pressure[RETURN],
        temperature[SUPPLY],
        temperature[RETURN],
        dp_pa,
        rest_pa,
    )

    streams, pipes = state.streams, len(state.mean_c)
    outlet_j_kg = streams.outlet_j_kg(state.enthalpy_j_kg)
    given_off_w = streams.flow_kg_s * (state.enthalpy_j_kg[streams.upstream] - outlet_j_kg)
    count = len(project.consumers)
    which = np.append(served, count + expansion.plants)
    flow, heat_w, outlet_c = (
        _scatter(values, which, count + len(project.plants), blank)
        for values, blank in (
            (state.station_flow, 0.0),
            (given_off_w[pipes:], 0.0),
            (water.temperature_c(outlet_j_kg[pipes:]), np.nan),
        )
    )
    consumers = ConsumerResults(
        tuple(project.consumers),
        flow[:count],
        heat_w[:count],
        temperature[SUPPLY, at_consumer],
        np.where(flow[:count] > 0, outlet_c[:count], temperature[RETURN, at_consumer]),
        dp_pa[at_consumer],
        head_pa[network.holder[at_consumer]] - needed_pa,
    )
    plants = PlantResults(
        tuple(project.plants),
        flow[count:],
        0.0 - heat_w[count:],
        np.where(flow[count:] > 0, outlet_c[count:], temperature[SUPPLY, at_plant]),
        temperature[RETURN, at_plant],
        dp_pa[at_plant],
        required_pa,
    )
    trenches = _trenches(network, expansion, state, hydraulics, given_off_w[:pipes])

    critical = _critical(consumers, served)
    main = int(network.holds_pressure.argmax())
    if critical is not None:
        main = network.holder[at_consumer[critical]]
    summary = Summary(
        float(trenches.length_m.sum()),
        float(np.nansum(2 * area_m2(trenches.inner_diameter_m) * trenches.length_m)),
        float(plants.heat_w.sum()),
        float(consumers.heat_w.sum()),
        float(trenches.heat_loss_w.sum()),
        float(consumers.mass_flow_kg_s.sum()),
        float(head_pa[main]),
        float(required_pa[main]),
    )
    name = None if critical is None else consumers.ids[critical]
    return Result(network, nodes, trenches, consumers, plants, summary, name)


def rest_weight_pa_m(plant_return_c: Floats) -> Floats:
    """At rest, the whole network is taken to hold water as warm as the plant's return."""
    return water.density_kg_m3(plant_return_c) * water.GRAVITY_M_S2


def _critical(consumers: ConsumerResults, served: Ints) -> int | None:
    """The consumer with the least surplus. Among equals the first name wins, so that the order
    of rows does not matter."""
    if not len(served):
        return None
    surplus = consumers.surplus_pa[served]
    worst = served[surplus <= surplus.min() + 1e-6].tolist()
    return int(min(worst, key=consumers.ids.__getitem__))


def _trenches(
    network: Network, expansion: Expansion, state: State, hydraulics: Hydraulics, lost_w: Floats
) -> TrenchResults:
    trenches = network.trenches

    def by_line(values: Floats, blank: float = 0.0) -> Floats:
        return _scatter(values.reshape(2, -1), expansion.trenches, len(trenches.start), blank)

    flow = by_line(state.flow_kg_s + 0.0)
    area = area_m2(expansion.graph.pipes.bore_m)
    loss, mean_c = by_line(np.abs(hydraulics.loss.dp_pa)), by_line(state.mean_c, np.nan)
    return TrenchResults(
        tuple(network.project.trenches),
        flow[SUPPLY],
        trenches.bore_m.copy(),
        by_line(state.cooled.flow_kg_s / (hydraulics.density * area)).max(axis=0),
        by_line(hydraulics.loss.gradient_pa_m).max(axis=0),
        by_line(lost_w).sum(axis=0),
        trenches.length_m.copy(),
        loss[SUPPLY],
        loss[RETURN],
        mean_c[SUPPLY],
        mean_c[RETURN],
        0.0 - flow[RETURN],
    )


def _scatter(values: Floats, which: Ints, count: int, blank: float) -> Floats:
    """Spread the last axis over all elements; those on islands get `blank`."""
    if len(which) == count:
        return values.copy()
    everywhere = np.full((*values.shape[:-1], count), blank)
    everywhere[..., which] = values
    return everywhere
