"""Spanning trees, on which sums towards and away from the roots take one pass over an array."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import depth_first_order, dijkstra

from trasse.physics.arrays import Floats, Ints


@dataclass(frozen=True)
class Tree:
    """The nodes that the roots reach, in depth-first order.

    All arrays but `place` and `chords` are indexed by place in that order. The subtree of place
    `i` is the range from `i` to `stop[i]`. `edge` joins a node to its `parent` (-1 at a root);
    `sign` is 1 where that edge points away from the root, and 0 at a root.
    """

    node: Ints
    place: Ints
    parent: Ints
    stop: Ints
    edge: Ints
    sign: Floats
    chords: Ints

    def below(self, values: Floats) -> Floats:
        """For each place, the sum over its subtree. A subtree of zeros gives exactly zero."""
        running = np.concatenate(([0.0], np.cumsum(values)))
        return running[self.stop] - running[:-1]

    def along(self, values: Floats) -> Floats:
        """For each place, the sum over the path from its root to it, both included."""
        leaving = np.bincount(self.stop, values, len(values) + 1)[:-1]
        return np.cumsum(values - leaving)

    def on_edges(self, values: Floats) -> Floats:
        """For each place, the value of the edge to its parent; zero at a root."""
        return np.append(values, 0.0)[self.edge]

    def path(self, place: int) -> Ints:
        """The places from the root to this one."""
        return np.flatnonzero(self.stop[: place + 1] > place)


def _lightest_edges(nodes: int, start: Ints, end: Ints, weight: Floats) -> Any:
    graph = csr_array((weight, (start, end)), shape=(nodes, nodes))
    if graph.nnz == len(weight):
        return graph
    by_weight = np.argsort(weight)  # scipy has added up parallel edges
    kept = by_weight[np.unique((start * nodes + end)[by_weight], return_index=True)[1]]
    return csr_array((weight[kept], (start[kept], end[kept])), shape=(nodes, nodes))


def span(nodes: int, start: Ints, end: Ints, weight: Floats, roots: Ints) -> Tree:
    """The tree of lightest paths from the roots. The other edges that they reach are chords."""
    graph = _lightest_edges(nodes, start, end, np.maximum(weight, 1e-12))
    _, before, _ = dijkstra(
        graph, directed=False, indices=roots, min_only=True, return_predecessors=True
    )
    reached = np.concatenate((roots, np.flatnonzero(before >= 0)))
    above = np.where(before[reached] >= 0, before[reached], nodes)  # one node above all roots
    links = csr_array((np.ones(len(reached)), (above, reached)), shape=(nodes + 1, nodes + 1))
    node = depth_first_order(links, nodes, return_predecessors=False)[1:].astype(np.intp)
    places = np.arange(len(node))
    place = np.full(nodes, -1)
    place[node] = places
    parent = np.where(before[node] >= 0, place[np.maximum(before[node], 0)], -1)

    last = places.copy()  # first the last child, then by doubling the last descendant
    np.maximum.at(last, parent[parent >= 0], places[parent >= 0])
    while not np.array_equal(last, further := last[last]):
        last = further

    outward = before[end] == start
    joining = np.flatnonzero(outward | (before[start] == end))
    child = place[np.where(outward, end, start)[joining]]
    lightest = np.full(len(node), np.inf)  # of parallel edges, the lightest is the tree's
    np.minimum.at(lightest, child, weight[joining])
    chosen = weight[joining] == lightest[child]
    edge = np.full(len(node), -1)
    np.maximum.at(edge, child[chosen], joining[chosen])

    is_chord = place[start] >= 0
    is_chord[edge[edge >= 0]] = False
    sign = np.append(np.where(outward, 1.0, -1.0), 0.0)[edge]
    return Tree(node, place, parent, last + 1, edge, sign, np.flatnonzero(is_chord))
