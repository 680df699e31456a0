"""Temperatures for given flows: cooling along pipes, and mixing at nodes, as one linear system."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu, spsolve_triangular

from trasse.physics import water
from trasse.physics.arrays import Floats, Ints, Mask, sum_by
from trasse.steady.exchange import Exchange, exchange_of
from trasse.steady.graph import Graph, Pipes

STILL_KG_S = 1e-10
"""A flow below this is rounding error."""

_SEEP_KG_S = 1e-13  # of ground-cold water into every node, so that a still node has a temperature
_CREEP_KG_S = 1e-5  # below this, even a pipe without heat loss holds ground-cold water


@dataclass(frozen=True)
class Cooling:
    """How water cools in each pipe: the excess over the ground falls as exp(−u·l/(ṁ·c)).

    `kept` is the share of the excess enthalpy left at the outlet, and `mean_kept` its mean over
    the length. Pipes with an `exchange` also get a share of their partner's excess.
    """

    upstream: Ints
    downstream: Ints
    flow_kg_s: Floats
    exponent: Floats
    mean_exponent: Floats
    kept: Floats
    mean_kept: Floats
    exchange: Exchange | None = None

    def gains_j_kg(self, pipes: Pipes, node_j_kg: Floats) -> tuple[Floats, Floats]:
        """The derivatives of the outlet's and of the mean enthalpy by the pipe's own ln ṁ."""
        excess = node_j_kg[self.upstream] - pipes.ambient_j_kg
        outlet = excess * self.kept * self.exponent
        mean = excess * (self.mean_kept - np.exp(-self.mean_exponent))
        if exchange := self.exchange:
            outlet[exchange.pairs], mean[exchange.pairs] = exchange.gains_j_kg(node_j_kg)[0]
        return outlet, mean


def cooling(pipes: Pipes, flow_kg_s: Floats, capacity_j_kg_k: Floats) -> Cooling:
    forward = flow_kg_s >= 0
    size = np.abs(flow_kg_s)
    per_flow = 1 / np.maximum(size, 1e-30)
    losing_kg_s = pipes.conductance_w_k / capacity_j_kg_k
    exponent = np.minimum(losing_kg_s * per_flow, 700.0)
    mean_exponent = np.maximum(losing_kg_s, _CREEP_KG_S) * per_flow
    upstream = np.where(forward, pipes.start, pipes.end)
    kept, mean_kept = np.exp(-exponent), -np.expm1(-mean_exponent) / mean_exponent
    exchange = exchange_of(pipes, upstream, flow_kg_s, capacity_j_kg_k) if pipes.exchanges else None
    if exchange:
        kept[exchange.pairs], mean_kept[exchange.pairs] = exchange.shares[::2]
    downstream = np.where(forward, pipes.end, pipes.start)
    return Cooling(upstream, downstream, size, exponent, mean_exponent, kept, mean_kept, exchange)


def per_flow(flow_kg_s: Floats) -> Floats:
    """1/ṁ, and zero in still water."""
    return 1 / np.where(np.abs(flow_kg_s) > STILL_KG_S, flow_kg_s, np.inf)


def capacity_j_kg_k(pipes: Pipes, mean_j_kg: Floats, mean_c: Floats) -> Floats:
    """The mean heat capacity between each pipe's water and the ground."""
    excess_k = mean_c - pipes.ambient_c
    # The small terms keep the quotient smooth where the water is as cold as the ground.
    product = (mean_j_kg - pipes.ambient_j_kg) * excess_k
    return (product + 0.01 * water.ONE_KELVIN_J_KG) / (excess_k * excess_k + 0.01)


@dataclass(frozen=True)
class Streams:
    """Pipes, then stations, each delivering factor · upstream enthalpy + offset downstream, and
    with an `exchange` a share of the excess at the partner's inlet."""

    upstream: Ints
    downstream: Ints
    flow_kg_s: Floats
    factor: Floats
    offset_j_kg: Floats
    inflow_kg_s: Floats  # by node
    exchange: Exchange | None = None

    def outlet_j_kg(self, node_j_kg: Floats) -> Floats:
        outlet = self.factor * node_j_kg[self.upstream] + self.offset_j_kg
        if exchange := self.exchange:
            outlet[exchange.pairs] += (
                exchange.shares.crossed * exchange.excess_j_kg(node_j_kg)[::-1]
            )
        return outlet

    @property
    def share(self) -> Floats:
        """Each stream's share of all that flows into its downstream node."""
        return self.flow_kg_s / self.inflow_kg_s[self.downstream]


def streams(graph: Graph, cooled: Cooling, station_flow: Floats, inlet_j_kg: Floats) -> Streams:
    """A plant that would run backwards counts as shut; the solver's caller refuses that state."""
    stations = graph.stations
    factor, offset = stations.outlet(inlet_j_kg, station_flow)
    downstream = np.concatenate((cooled.downstream, stations.end))
    flow = np.concatenate((cooled.flow_kg_s, np.maximum(station_flow, 0.0)))
    return Streams(
        np.concatenate((cooled.upstream, stations.start)),
        downstream,
        flow,
        np.concatenate((cooled.kept, factor)),
        np.concatenate(((1 - cooled.kept) * graph.pipes.ambient_j_kg, offset)),
        sum_by(downstream, flow, graph.nodes) + _SEEP_KG_S,
        cooled.exchange,
    )


class Mixer:
    """Solves for the nodes' enthalpies in flow order. That order and the matrix's layout are kept
    for as long as they hold."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._rank = np.arange(graph.nodes, dtype=np.int32)
        self._upstream, self._linked = np.empty(0, np.intp), np.empty(0, bool)
        self._is_sparse = False

    def enthalpies_j_kg(self, flows: Streams) -> Floats:
        if flows.exchange:
            return self._with_exchange(flows, flows.exchange)
        nodes, share = self._graph.nodes, flows.share
        weight = share * flows.factor
        linked = weight > 0
        if not (
            np.array_equal(linked, self._linked) and np.array_equal(flows.upstream, self._upstream)
        ):
            self._lay_out(flows, linked)
        known = np.empty(nodes)
        known[self._rank] = self._known_j_kg(flows, share * flows.offset_j_kg)
        matrix = self._matrix
        matrix.data = sum_by(self._slot, -weight[linked], len(matrix.data))
        solved: Floats
        if self._is_ordered:
            solved = spsolve_triangular(
                matrix, known, unit_diagonal=True, overwrite_A=True, overwrite_b=True
            )
        else:  # water circles; the hair's breadth keeps that solvable where none joins or cools
            matrix.setdiag(1 + 1e-14)
            solved = splu(matrix, permc_spec="NATURAL", panel_size=1, relax=1).solve(known)
        return solved[self._rank]

    def _known_j_kg(self, flows: Streams, brought_j_kg: Floats) -> Floats:
        seeping = _SEEP_KG_S / flows.inflow_kg_s * self._graph.still_j_kg
        return sum_by(flows.downstream, brought_j_kg, self._graph.nodes) + seeping

    def _with_exchange(self, flows: Streams, exchange: Exchange) -> Floats:
        """The return warms the supply, so there is no flow order. The order that keeps the
        factors sparse is found once."""
        nodes, share, pairs = self._graph.nodes, flows.share, exchange.pairs
        rank, known = self._rank, np.empty(nodes)
        known[rank] = self._known_j_kg(flows, share * flows.outlet_j_kg(np.zeros(nodes)))
        row = np.concatenate((rank, rank[flows.downstream], rank[flows.downstream[pairs]].ravel()))
        col = np.concatenate((rank, rank[flows.upstream], rank[exchange.upstream[::-1]].ravel()))
        crossed = (share[pairs] * exchange.shares.crossed).ravel()
        values = np.concatenate((np.full(nodes, 1 + 1e-14), -share * flows.factor, -crossed))
        factors = splu(
            csc_array((values, (row, col)), shape=(nodes, nodes)),
            permc_spec="NATURAL" if self._is_sparse else "MMD_AT_PLUS_A",
            diag_pivot_thresh=0.0,
            panel_size=1,
            relax=1,
        )
        if not self._is_sparse:
            self._rank, self._is_sparse = factors.perm_c[rank], True
        return np.asarray(factors.solve(known)[rank])

    def _lay_out(self, flows: Streams, linked: Mask) -> None:
        """`_slot` is each linked stream's place among the matrix's entries."""
        nodes, self._upstream, self._linked = self._graph.nodes, flows.upstream, linked
        up, down = flows.upstream[linked], flows.downstream[linked]
        if not np.all(self._rank[down] > self._rank[up]):
            self._rank = _flow_order(nodes, up, down)
        row, col = self._rank[down], self._rank[up]
        self._is_ordered = bool(np.all(row > col))
        places = (np.append(self._rank, row), np.append(self._rank, col))
        self._matrix = csc_array((np.ones(len(places[0]), bool), places), shape=(nodes, nodes))
        self._matrix.data = np.arange(self._matrix.nnz, dtype=np.int32)
        self._slot = self._matrix[row, col] if len(row) else up


def _flow_order(nodes: int, up: Ints, down: Ints) -> NDArray[np.int32]:
    """scipy numbers strong components in topological order. Only the speed relies on that."""
    links = csr_array((np.ones(len(up)), (down, up)), shape=(nodes, nodes))
    count, rank = connected_components(links, connection="strong")
    if count < nodes:
        rank[np.argsort(rank, kind="stable")] = np.arange(nodes)
    return np.asarray(rank, np.int32)


def mean_state(pipes: Pipes, cooled: Cooling, node_j_kg: Floats) -> tuple[Floats, Floats]:
    """Enthalpy and temperature of each pipe's water, averaged over its length."""
    excess = node_j_kg[cooled.upstream] - pipes.ambient_j_kg
    mean_j_kg = pipes.ambient_j_kg + excess * cooled.mean_kept
    if exchange := cooled.exchange:
        mean_j_kg[exchange.pairs] += exchange.shares.mean_crossed * excess[exchange.pairs[::-1]]
    return mean_j_kg, water.temperature_c(mean_j_kg)
