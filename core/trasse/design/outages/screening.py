"""Most outages only cut off a small branch. Shutting many at once shows that they do no more.

Less load raises the pressures and lets the water cool. So a consumer that is unharmed while a
whole group of branches is shut is taken to be unharmed by each of them. Every branch is in two
groups, a row and a column of a square, since a group hides the consumers that it cuts off.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from trasse.design.outages.failures import Failure
from trasse.design.outages.isolation import without_dead_ends
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import Network, tree_through

_SMALL_SHARE, _GROUP_SHARE = 0.03, 0.15
_LEAST_GROUP, _MOST_GROUP = 4, 40


def small_branches(
    network: Network, failures: Sequence[Failure], served_w: Floats
) -> dict[int, Ints]:
    """Of trenches shut at their ends, by number: those with nothing but a few consumers behind
    them, and the rows of these."""
    is_branch = ~without_dead_ends(network, np.empty(0, np.intp))
    is_branch &= network.reached[network.trenches.start]
    roots = network.source_node[network.holds_pressure]
    tree = tree_through(network, network.trenches.length_m, network.links.passes, roots)
    place_of = dict(zip(tree.edge.tolist(), range(len(tree.edge)), strict=True))
    places = tree.place[network.consumers.node]
    order, row_of = np.argsort(places), {name: i for i, name in enumerate(network.project.trenches)}
    places, most_w, branches = places[order], _SMALL_SHARE * served_w.sum(), {}
    for number, failure in enumerate(failures):
        if failure.changes and is_branch[row := row_of[failure.elements[0].id]]:
            first, stop = np.searchsorted(places, [place_of[row], tree.stop[place_of[row]]])
            if served_w[order[first:stop]].sum() <= most_w:
                branches[number] = np.sort(order[first:stop])
    return branches


def groups_of(branches: dict[int, Ints], served_w: Floats) -> list[list[int]]:
    """Branches that lie within each other are kept apart."""
    layers: dict[int, dict[int, Ints]] = {}
    layer_of = np.zeros(len(served_w), int)
    for number, rows in sorted(branches.items(), key=lambda item: len(item[1])):
        layer_of[rows] = layer = int(layer_of[rows].max()) + 1
        layers.setdefault(layer, {})[number] = rows
    return [group for layer in layers.values() for group in _squares(layer, served_w)]


def _squares(branches: dict[int, Ints], served_w: Floats) -> list[list[int]]:
    """Their rows and columns; none where those would save little."""
    cut_w = sum(float(served_w[rows].sum()) for rows in branches.values())
    fitting = _GROUP_SHARE * served_w.sum() * len(branches) / max(cut_w, 1e-9)
    size = int(min(fitting, math.ceil(math.sqrt(len(branches))), _MOST_GROUP))
    if size < _LEAST_GROUP:
        return []
    numbers, groups = np.random.default_rng(0).permutation(list(branches)).tolist(), []
    for first in range(0, len(numbers), size**2):
        square = numbers[first : first + size**2]
        groups += [square[start : start + size] for start in range(0, len(square), size)]
        groups += [square[start::size] for start in range(min(size, len(square)))]
    return groups


def together(failures: Sequence[Failure]) -> Failure:
    plugs = (plug for failure in failures for plug in failure.changes)
    return Failure((), tuple(replace(plug, id=f"{plug.id} {n}") for n, plug in enumerate(plugs)))
