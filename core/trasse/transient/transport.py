"""How long the water of a steady state is under way (Glück 1985, section 2.1).

Where water arrives on several ways or from several plants, its time is the flow-weighted mean.
Valves, pumps and substations take no time.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array, csr_array, eye_array
from scipy.sparse.csgraph import breadth_first_order, connected_components
from scipy.sparse.linalg import splu

from trasse.physics import friction, water
from trasse.physics.arrays import Floats, Ints, Mask, sum_by
from trasse.physics.transport import Ramp, Stairs
from trasse.steady.network import RETURN, SUPPLY
from trasse.steady.results import Result

_STILL_KG_S = 1e-5  # the solver may leave this much in the still trench of a ring


@dataclass(frozen=True)
class Transport:
    """By consumer: the times from the plants and back to them, with NaN where nothing flows."""

    supply_s: Floats
    return_s: Floats
    flow_kg_s: Floats

    @cached_property
    def stairs(self) -> Stairs:
        """The flow against the time in the supply."""
        return Stairs.of(self.supply_s, self.flow_kg_s)

    @cached_property
    def ramp(self) -> Ramp:
        """Equivalent to the stairs; NaN if nothing flows."""
        return self.stairs.ramp

    @property
    def dead_s(self) -> float:
        return self.ramp.dead_s

    @property
    def spread_s(self) -> float:
        return self.ramp.spread_s


def transport_of(result: Result) -> Transport:
    return transport_along(result, Ways(result, SUPPLY), Ways(result, RETURN))


def transport_along(result: Result, supply: "Ways", back: "Ways") -> Transport:
    node, flow = result.network.consumers.node, result.consumers.mass_flow_kg_s
    supply_s, return_s = (np.where(flow > 0, ways.node_s[node], np.nan) for ways in (supply, back))
    return Transport(supply_s, return_s, flow)


class Ways:
    """One line, followed outwards from the plants: the supply with its flow, and the return
    against it. `pipe_s` is the time in each trench, and NaN in still water."""

    def __init__(self, result: Result, line: int) -> None:
        network, got = result.network, result.trenches
        flow, mean_c = result.lines()[line]
        outwards = flow > 0 if line == SUPPLY else flow < 0
        ends = network.site[network.trenches.start], network.site[network.trenches.end]
        self._near, far = np.where(outwards, ends, ends[::-1])
        self._nodes, self._plant_node = len(result.nodes.ids), network.plant_node
        self._fed_kg_s = np.maximum(result.plants.mass_flow_kg_s, 0.0)
        flow = np.abs(flow)
        moves = flow > _STILL_KG_S
        moves &= self._reached(self._near[moves], far[moves])[self._near]
        volume_m3 = friction.area_m2(got.inner_diameter_m) * got.length_m
        self.pipe_s = np.full(len(flow), np.nan)
        self.pipe_s[moves] = water.density_kg_m3(mean_c[moves]) * volume_m3[moves] / flow[moves]

        self._moves, self._far = moves, far[moves]
        self._inflow_kg_s = sum_by(self._far, flow[moves], self._nodes)
        self._inflow_kg_s += sum_by(self._plant_node, self._fed_kg_s, self._nodes)
        self._share = flow[moves] / self._inflow_kg_s[self._far]
        shape, near = (self._nodes, self._nodes), self._near[moves]
        links = csr_array((self._share, (self._far, near)), shape=shape)
        self._order = np.argsort(connected_components(links, connection="strong")[1], kind="stable")
        self._rank = np.argsort(self._order)  # in flow order, the matrix is a triangle
        mixing = csc_array((self._share, (self._rank[self._far], self._rank[near])), shape=shape)
        self._factors = splu(
            eye_array(self._nodes, format="csc") - mixing,
            permc_spec="NATURAL",
            diag_pivot_thresh=0,
            panel_size=1,
            relax=1,
        )

    def _reached(self, near: Ints, far: Ints) -> Mask:
        """The nodes on a way from or to a plant. Elsewhere, water can only circle."""
        fed, root = self._plant_node[self._fed_kg_s > 0], self._nodes
        edges = np.append(near, np.full(len(fed), root)), np.append(far, fed)
        graph = csr_array((np.ones(len(edges[0])), edges), shape=(root + 1, root + 1))
        reached = np.zeros(root + 1, bool)
        reached[breadth_first_order(graph, root, return_predecessors=False)] = True
        return reached

    def _mixed(self, entering: Floats) -> Floats:
        return np.asarray(self._factors.solve(entering[self._order])[self._rank])

    def of_plants(self, chosen: Mask) -> tuple[Floats, Floats]:
        """By node: the share of its water that belongs to these plants, and that water's time."""
        fed_kg_s = sum_by(self._plant_node, self._fed_kg_s * chosen, self._nodes)
        share = self._mixed(fed_kg_s / np.maximum(self._inflow_kg_s, 1e-300))
        moves = self._moves
        added_s = self._share * share[self._near[moves]] * self.pipe_s[moves]
        moment_s = self._mixed(sum_by(self._far, added_s, self._nodes))
        return share, moment_s / np.where(share > 1e-12, share, np.nan)

    @cached_property
    def node_s(self) -> Floats:
        return self.of_plants(np.ones(len(self._plant_node), bool))[1]

    @property
    def trench_s(self) -> Floats:
        """Between the plants and the far end of each trench."""
        return np.asarray(self.node_s[self._near] + self.pipe_s)

    @property
    def mixes(self) -> bool:
        """Whether any node has more than one way."""
        ways = np.append(self._far, self._plant_node[self._fed_kg_s > 0])
        return bool(np.bincount(ways).max(initial=0) > 1)
