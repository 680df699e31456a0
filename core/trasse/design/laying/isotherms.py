"""Lines of equal value on a grid."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from trasse.model.elements import Point
from trasse.physics.arrays import Floats

_Edge = tuple[tuple[int, int], tuple[int, int]]


def isolines(x: Floats, y: Floats, values: Floats, level: float) -> Iterator[list[Point]]:
    """By marching squares. `values` has a row for each y.

    >>> list(isolines(np.arange(2.0), np.arange(2.0), np.array([[0.0, 4], [0, 2]]), 1))
    [[(0.25, 0.0), (0.5, 1.0)]]
    """
    above = values > level
    count = above[:-1, :-1] * 1 + above[:-1, 1:] + above[1:, :-1] + above[1:, 1:]
    joined = defaultdict[_Edge, list[_Edge]](list)
    for i, k in np.argwhere(count % 4).tolist():
        a, b, c, d = (i, k), (i, k + 1), (i + 1, k), (i + 1, k + 1)
        cut = [
            edge for edge in ((a, b), (a, c), (b, d), (c, d)) if above[edge[0]] != above[edge[1]]
        ]
        for one, other in zip(cut[::2], cut[1::2], strict=True):
            joined[one].append(other)
            joined[other].append(one)

    def point(edge: _Edge) -> Point:
        (i, k), (j, m) = edge
        share = (level - values[i, k]) / (values[j, m] - values[i, k])
        return float(x[k] + share * (x[m] - x[k])), float(y[i] + share * (y[j] - y[i]))

    for first in sorted(joined, key=lambda edge: len(joined[edge])):  # open lines from their ends
        line = [first]
        while joined[line[-1]]:
            line.append(joined[line[-1]].pop())
            joined[line[-1]].remove(line[-2])
        if len(line) > 1:
            yield [point(edge) for edge in line]
