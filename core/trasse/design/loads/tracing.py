"""Whom each trench serves: the solved supply is traced, and mixes fully at every node.

In a tree, a trench serves the consumers behind it. In a mesh or between plants, it serves a share
of a consumer: the share of that consumer's water that has passed through it.
"""

import numpy as np
from scipy.sparse import csc_array, eye_array
from scipy.sparse.linalg import splu

from trasse.physics.arrays import Floats, Mask, sum_by
from trasse.steady.results import Result

_STILL_KG_S = 1e-9


class Tracing:
    """Edges are the trenches and then the links, each from its `_tail` to its `_head` as the water
    flows. An edge's `_share` is its part of all that arrives at its head."""

    def __init__(self, result: Result) -> None:
        network = result.network
        trenches, links = network.trenches, network.links
        self._nodes, self._count = len(network.site), len(trenches.start)
        self._node, self._plant_node = network.consumers.node, network.plant_node
        flow = np.append(result.trenches.mass_flow_kg_s, _link_flows(result))
        start, end = np.append(trenches.start, links.start), np.append(trenches.end, links.end)
        self._tail, self._head = np.where(flow < 0, [end, start], [start, end])
        self._flow = np.where(np.abs(flow) > _STILL_KG_S, np.abs(flow), 0.0)
        self._fed = np.maximum(result.plants.mass_flow_kg_s, 0.0)
        self._arriving = (
            sum_by(
                np.append(self._head, self._plant_node),
                np.append(self._flow, self._fed),
                self._nodes,
            )
            * (1 + 1e-12)
            + 1e-300
        )  # water that only circles then still has a solution
        self._share = self._flow / self._arriving[self._head]
        self._gain = np.ones(len(flow))
        self._gain[self._count :][links.is_substation] = primary_shares(result)
        self._plain = self._factorised(self._share)
        has_gain = links.is_substation.any()
        self._by_flow = self._factorised(self._share * self._gain) if has_gain else self._plain

    def _factorised(self, share: Floats) -> "splu":
        passing = csc_array((share, (self._tail, self._head)), shape=(self._nodes, self._nodes))
        return splu(csc_array(eye_array(self._nodes) - passing))

    def _to_trenches(self, at_nodes: Floats) -> Floats:
        return np.asarray(np.maximum(self._share * at_nodes[self._head], 0.0)[: self._count])

    def behind(self, values: Floats) -> Floats:
        """For each trench, the sum of a value over the consumers that it serves."""
        return self._to_trenches(self._plain.solve(sum_by(self._node, values, self._nodes)))

    def carried(self, flows_kg_s: Floats) -> Floats:
        """The same for consumers' flows, which change at a substation."""
        return self._to_trenches(self._by_flow.solve(sum_by(self._node, flows_kg_s, self._nodes)))

    def share_from(self, plants: Mask) -> Floats:
        """Of each trench's water, what these plants have fed."""
        fed = sum_by(self._plant_node, self._fed * plants, self._nodes) / self._arriving
        shares: Floats = self._plain.solve(fed, "T")[self._tail][: self._count]
        return shares.clip(0, 1)

    def at_least_fed(self, flows_kg_s: Floats, consumers_kg_s: Floats) -> Floats:
        """Raised to each trench's share of the largest trench or consumer that it feeds."""
        flows = np.append(flows_kg_s, np.zeros(len(self._flow) - self._count))
        largest = np.zeros(self._nodes)
        np.maximum.at(largest, self._node, consumers_kg_s)
        changed = np.ones(len(flows), bool)
        while changed.any():
            np.maximum.at(largest, self._tail[changed], (flows * self._gain)[changed])
            needed = self._share * largest[self._head]
            changed, flows = needed > flows * (1 + 1e-9), np.maximum(flows, needed)
        return flows[: self._count]


def primary_shares(result: Result) -> Floats:
    """For each substation, its primary flow over that of its sub-network."""
    got = result.substations
    return np.asarray(got.primary_flow_kg_s / np.maximum(got.mass_flow_kg_s, 1e-300))


def _link_flows(result: Result) -> Floats:
    """Towards its port, each link carries the supply flow of its trench."""
    network, links = result.network, result.network.links
    trenches = list(result.project.trenches.values()) if len(links.start) else []
    rows = zip(links.trench.tolist(), links.elements, strict=True)
    is_at_start = np.array([trenches[row].start == link.node for row, link in rows], bool)
    flow = np.where(is_at_start, 1.0, -1.0) * result.trenches.mass_flow_kg_s[links.trench]
    return np.asarray(flow * ~links.is_shut * network.reached[links.start])
