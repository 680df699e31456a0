"""Flows in the looped core at fixed temperatures, by the global gradient method.

Source: Todini and Pilati 1988. Branches that lead to no loop are left out, and pipes in series
are taken together, so the linear system has at most four unknowns for each loop.
"""

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from trasse.physics.arrays import Floats, Ints
from trasse.steady.graph import Graph
from trasse.steady.state import LOOP_TOLERANCE_PA, Hydraulics
from trasse.steady.tree import Tree

_MOST_STEPS = 40


class Loops:
    def __init__(self, graph: Graph, tree: Tree) -> None:
        pipes, chords = graph.pipes, tree.chords
        first, last = tree.place[pipes.start[chords]], tree.place[pipes.end[chords]]
        places = len(tree.node)
        closes = np.bincount(np.append(first, last), minlength=places) > 0
        core = np.flatnonzero((tree.below(closes.astype(float)) > 0) & (tree.parent >= 0))
        forks = np.bincount(tree.parent[core], minlength=places) > 1
        is_root = tree.parent < 0
        is_key = closes | forks | is_root
        # In depth-first order, the pipes between two key nodes follow one another.
        opens = is_key[tree.parent[core]]
        chains = int(opens.sum())
        link_start = np.append(tree.parent[core[opens]], first)
        link_end = np.append(core[is_key[core]], last)

        self._members: Ints = np.append(tree.edge[core], chords)
        self._pipes = pipes.take(self._members)
        self._sign = np.append(tree.sign[core], np.ones(len(chords)))
        self._link = np.append(np.cumsum(opens) - 1, chains + np.arange(len(chords)))
        self._start_node, self._end_node = tree.node[link_start], tree.node[link_end]
        self._chords = len(chords)

        # Unknown pressures are numbered from 0. All roots share the number after the last.
        is_unknown = is_key & ~is_root
        self._size = size = int(is_unknown.sum())
        number = np.where(is_unknown, np.cumsum(is_unknown) - 1, size)
        self._a, self._b = a, b = number[link_start], number[link_end]
        row, col = np.concatenate((a, b, a, b)), np.concatenate((a, b, b, a))
        self._inside = (row < size) & (col < size)
        keys, self._slot = np.unique((col * size + row)[self._inside], return_inverse=True)
        self._rows = (keys % max(size, 1)).astype(np.int32)
        self._starts = np.searchsorted(keys, np.arange(size + 1) * size).astype(np.int32)

    def balance(self, now: Hydraulics, share_left: float) -> Floats:
        """The chords' flows at which only that share of the present misfit is left."""
        pipes, members, pressure_pa = self._pipes, self._members, now.pressure_pa
        flow, density, viscosity = (
            now.flow_kg_s[members],
            now.density[members],
            now.viscosity[members],
        )
        within_pa = share_left * max(LOOP_TOLERANCE_PA, np.abs(now.misfit_pa).max(initial=0))
        weight_pa = pipes.weight_pa(density)
        across_pa = pressure_pa[self._start_node] - pressure_pa[self._end_node]
        for step in range(_MOST_STEPS if self._chords else 0):
            loss = pipes.loss(flow, density, viscosity)
            misfit_pa = across_pa - np.bincount(self._link, self._sign * (loss.dp_pa + weight_pa))
            if step and np.abs(misfit_pa).max() < within_pa:
                break
            conductance = 1 / np.bincount(self._link, loss.slope)
            change_pa = self._pressure_changes(conductance, conductance * misfit_pa)
            across_pa += change_pa
            flow += self._sign * (conductance * (misfit_pa + change_pa))[self._link]
        return flow[len(flow) - self._chords :]

    def _pressure_changes(self, conductance: Floats, unbalanced_kg_s: Floats) -> Floats:
        """The change of pressure across each link that restores the balance at the nodes."""
        size, a, b = self._size, self._a, self._b
        entries = np.concatenate((conductance, conductance, -conductance, -conductance))
        matrix = csc_array(
            (np.bincount(self._slot, entries[self._inside]), self._rows, self._starts),
            shape=(size, size),
        )
        gained = np.bincount(b, unbalanced_kg_s, size + 1) - np.bincount(
            a, unbalanced_kg_s, size + 1
        )
        factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, panel_size=1)
        change: Floats = np.append(factors.solve(gained[:size]), 0.0)
        return change[a] - change[b]
