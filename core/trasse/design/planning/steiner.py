"""A short tree that joins given vertices of a graph: Steiner's problem.

The first tree is that of Mehlhorn (1988). It is shortened by exchanging key paths (Verhoeven,
Severens and Aarts 1996), and then built anew in one neighbourhood after another with shaken
lengths. The draws are seeded, so the same graph always gives the same tree.
"""

from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, dijkstra, minimum_spanning_tree

from trasse.model.errors import Progress, no_progress, staying_at
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.steady.network import parts_of

_LEAST_M = 1e-6
_MOST_ROUNDS = 60
_EDGES_IN_ALL_ROUNDS = 150_000
_SHAKEN_VERTICES = 80


def steiner_tree(
    ends: Ints,
    length_m: Floats,
    root: int,
    is_terminal: Mask,
    is_leaf: Mask,
    progress: Progress = no_progress,
) -> Ints:
    """The edges of a tree from the root to all terminals that it can reach.

    `ends` has a row of starts and a row of ends. Leaves are terminals through which no way leads;
    they appear only as ends.
    """
    part = parts_of(len(is_leaf), *ends[:, ~is_leaf[ends[1]]])
    usable = np.flatnonzero((part[ends[0]] == part[root]) & (ends[0] != ends[1]))
    usable = usable[_lightest(_pair(*ends[:, usable]), length_m[usable])]
    if not len(usable):
        return usable
    graph = _Graph(ends[:, usable], length_m[usable] + _LEAST_M, root, is_terminal, is_leaf)
    best = graph.shortened(graph.first_tree(graph.length_m), staying_at(progress, 0.0))
    has_choice = len(usable) >= len(np.unique(graph.ends))
    rounds = min(_MOST_ROUNDS, _EDGES_IN_ALL_ROUNDS // len(usable)) if has_choice else 0
    draws = np.random.default_rng(0)
    for done in range(rounds):
        trial = graph.first_tree(graph.shaken(best, draws))
        trial = graph.shortened(trial, staying_at(progress, done / rounds))
        if graph.length_m[trial].sum() < graph.length_m[best].sum() - _LEAST_M:
            best = trial
    return np.sort(usable[best])


def _pair(a: Any, b: Any) -> Any:
    """One number for two vertices in either order."""
    return (np.minimum(a, b).astype(np.int64) << 32) + np.maximum(a, b)


def _lightest(group: Ints, weight: Floats) -> Ints:
    """The lightest row of each group, in the order of the groups."""
    order = np.argsort(weight, kind="stable")
    return order[np.unique(group[order], return_index=True)[1]]


class _Graph:
    """Connected, with its edges in the order of their `_pair`. Trees are arrays of edges."""

    def __init__(
        self, ends: Ints, length_m: Floats, root: int, is_terminal: Mask, is_leaf: Mask
    ) -> None:
        self.ends, self.length_m, self.root, self.is_leaf = ends, length_m, root, is_leaf
        self.is_terminal = self._touched(np.arange(len(length_m))) & (is_terminal | is_leaf)
        self.is_terminal[root] = True
        self._pairs = _pair(*ends)
        self._inner = np.flatnonzero(~is_leaf[ends[1]])
        self._outer = np.flatnonzero(is_leaf[ends[1]])

    def _touched(self, edges: Ints) -> Mask:
        return np.bincount(self.ends[:, edges].ravel(), minlength=len(self.is_leaf)) > 0

    def _matrix(self, edges: Ints, weight: Floats) -> Any:
        return csr_array((weight[edges], tuple(self.ends[:, edges])), (len(self.is_leaf),) * 2)

    def _edges_to(self, before: Ints) -> Ints:
        """For each vertex that has a predecessor, the edge between the two."""
        return np.asarray(np.searchsorted(self._pairs, _pair(np.arange(len(before)), before)))

    def _regions(self, is_base: Mask, weight: Floats) -> tuple[Floats, Ints, Ints]:
        """For each vertex: the distance to its nearest base, the next vertex on the way, and the
        base."""
        regions: tuple[Floats, Ints, Ints] = dijkstra(
            self._matrix(self._inner, weight),
            directed=False,
            indices=np.flatnonzero(is_base),
            min_only=True,
            return_predecessors=True,
        )
        return regions

    def first_tree(self, weight: Floats) -> Ints:
        hooks = self._outer[_lightest(self.ends[1, self._outer], weight[self._outer])]
        is_base = (self.is_terminal | self._touched(hooks)) & ~self.is_leaf
        away, before, base = self._regions(is_base, weight)
        borders = self._inner[np.not_equal(*base[self.ends[:, self._inner]])]
        cost = away[self.ends[:, borders]].sum(axis=0) + weight[borders]
        kept = _lightest(_pair(*base[self.ends[:, borders]]), cost)
        borders = borders[kept[np.argsort(cost[kept], kind="stable")]]
        ranks = (np.arange(len(borders)) + 1.0, tuple(base[self.ends[:, borders]]))
        spanning = minimum_spanning_tree(csr_array(ranks, (len(base),) * 2))
        borders = borders[spanning.data.astype(np.intp) - 1]
        is_on_way, front = np.zeros(len(base), bool), self.ends[:, borders].ravel()
        while len(front := front[~is_base[front] & ~is_on_way[front]]):
            is_on_way[front] = True
            front = before[front]
        return np.concatenate((hooks, borders, self._edges_to(before)[is_on_way]))

    def shaken(self, tree: Ints, draws: np.random.Generator) -> Floats:
        """Weights that keep the tree as it is, except around one vertex."""
        weight = self.length_m.copy()
        weight[tree] *= 1e-3
        whole = self._matrix(np.arange(len(weight)), self.length_m)
        away = dijkstra(whole, directed=False, indices=draws.choice(self.ends[0]))
        is_near = np.isin(self.ends, np.argsort(away)[:_SHAKEN_VERTICES]).any(axis=0)
        weight[is_near] = self.length_m[is_near] * draws.uniform(0.1, 1.0, is_near.sum())
        return weight

    def shortened(self, tree: Ints, progress: Progress) -> Ints:
        """Until no way between two of its vertices can take the place of a longer key path."""
        while len(tree):
            progress(0.0)
            away, before, base = self._regions(self._touched(tree), self.length_m)
            is_border = np.not_equal(*base[self.ends])
            is_border[tree] = False
            borders = np.flatnonzero(is_border)
            cost = away[self.ends[:, borders]].sum(axis=0) + self.length_m[borders]
            matrix = self._matrix(tree, self.length_m)
            parent = breadth_first_order(matrix, self.root, directed=False)[1]
            rooted = _Rooted(self, parent, self._step_m(parent))
            way_back = before.tolist(), self._step_m(before)
            borders = borders[np.argsort(cost, kind="stable")]
            offers = zip(*self.ends[:, borders].tolist(), self.length_m[borders], strict=True)
            if not sum(rooted.offer(a, b, float(own_m), *way_back) for a, b, own_m in offers):
                break
            parent = np.array(rooted.parent)
            tree = self._edges_to(parent)[parent >= 0]
        return tree

    def _step_m(self, before: Ints) -> list[float]:
        steps: list[float] = np.append(self.length_m, 0.0)[self._edges_to(before)].tolist()
        return steps


class _Rooted:
    """A tree under change. A key path runs between terminals or forks, and passes none."""

    def __init__(self, graph: _Graph, parent: Ints, step_m: list[float]) -> None:
        self.parent: list[int] = parent.tolist()
        self._step_m, self._root = step_m, graph.root
        self._children = np.bincount(parent[parent >= 0], minlength=len(parent)).tolist()
        self._is_terminal, self._is_leaf = graph.is_terminal.tolist(), graph.is_leaf.tolist()

    def offer(self, a: int, b: int, own_m: float, before: list[int], back_m: list[float]) -> bool:
        """Take the edge from a to b, with the ways back to the tree, if that saves length."""
        sides = [[a], [b]]
        for side in sides:
            while self.parent[side[-1]] < 0 and side[-1] != self._root:
                if before[side[-1]] < 0:
                    return False
                side.append(before[side[-1]])
        way = sides[1][::-1] + sides[0]
        if way[0] == way[-1]:
            return False
        steps_m = [back_m[v] for v in sides[1][-2::-1]] + [own_m]
        steps_m += [back_m[v] for v in sides[0][:-1]]
        climbs = [self._own_path(b, way[-1])] if self._is_leaf[b] else self._climbs(way[0], way[-1])
        saved_m, low, high, which = max(
            (*self._longest_key_path(climb), i) for i, climb in enumerate(climbs)
        )
        if saved_m <= sum(steps_m) + _LEAST_M:
            return False
        climb, direction = climbs[which], -1 if which else 1
        turned_m = [self._step_m[v] for v in climb[:low]]
        for vertex in climb[:high]:
            self._children[self.parent[vertex]] -= 1
            self.parent[vertex] = -1
        hung = climb[low:0:-1] + way[::direction]
        for (child, parent), step_m in zip(
            pairwise(hung), turned_m[::-1] + steps_m[::direction], strict=True
        ):
            self.parent[child], self._step_m[child] = parent, step_m
            self._children[parent] += 1
        return True

    def _is_key(self, vertex: int) -> bool:
        return bool(self._is_terminal[vertex] or self._children[vertex] > 1)

    def _own_path(self, leaf: int, stop: int) -> list[int]:
        path = [leaf, self.parent[leaf]]
        while path[-1] != stop and not self._is_key(path[-1]):
            path.append(self.parent[path[-1]])
        return path

    def _climbs(self, a: int, b: int) -> list[list[int]]:
        """The ways up from two vertices to where they meet."""
        climbs, seen = [[a], [b]], {a, b}
        while True:
            for climb in climbs:
                if (above := self.parent[climb[-1]]) >= 0:
                    climb.append(above)
                    if above in seen:
                        return [some[: some.index(above) + 1] for some in climbs]
                    seen.add(above)

    def _longest_key_path(self, climb: list[int]) -> tuple[float, int, int]:
        """Its length, and its two ends as places in the climb."""
        longest, low, length_m = (0.0, 0, 0), 0, 0.0
        for high in range(1, len(climb)):
            length_m += self._step_m[climb[high - 1]]
            if high == len(climb) - 1 or self._is_key(climb[high]):
                if length_m > longest[0]:
                    longest = (length_m, low, high)
                low, length_m = high, 0.0
        return longest
