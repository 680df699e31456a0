"""Places for a chart's labels, in the units of a device whose y grows downwards."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from trasse.physics.arrays import Floats

_REACHES = (0.25, 1.0, 2.0, 3.2, 4.6)  # in heights of the label
_WAYS = np.array([(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)], float)
_CELLS = 300


class Wish(NamedTuple):
    """A label wants to stand beside one of its `anchors`, and best beside the first."""

    anchors: Floats
    width: float
    height: float


class Placed(NamedTuple):
    """A label that stands apart from its anchor has a `leader`: from there to its edge."""

    left: float
    top: float
    width: float
    height: float
    leader: list[list[float]]


def place_labels(
    wishes: Sequence[Wish], lines: Iterable[Floats], width: float, height: float
) -> list[Placed | None]:
    """In the order of the wishes, each within the frame, clear of all before it, and across as
    few lines as can be. One that finds no room is None. Lines are rows of x and y."""
    cell = max(width, height) / _CELLS
    inked = _summed_ink(lines, width, height, cell)
    taken, placed = np.empty((0, 4)), list[Placed | None]()
    for anchors, wide, high in wishes:
        anchors = anchors[((anchors >= 0) & (anchors <= (width, height))).all(axis=1)]
        rank, way, reach = (
            grid.ravel() for grid in np.indices((len(anchors), len(_WAYS), len(_REACHES)))
        )
        apart = np.array(_REACHES)[reach] * high
        size = np.array([wide, high])
        low = anchors[rank] + _WAYS[way] * (size / 2 + apart[:, None]) - size / 2
        low = np.where(_WAYS[way] == 0, np.clip(low, cell, (width, height) - size - cell), low)
        far = low + size
        is_free = ((low >= cell / 2) & (far + cell / 2 <= (width, height))).all(axis=1)
        touches = (low[:, None] < taken[:, 2:] + cell) & (far[:, None] > taken[:, :2] - cell)
        is_free &= ~touches.all(axis=2).any(axis=1)
        if not is_free.any():
            placed.append(None)
            continue
        (x0, y0), (x1, y1) = (
            (corner / cell).round().astype(int).clip(0, np.array(inked.shape) - 1).T
            for corner in (low, far)
        )
        ink = inked[x1, y1] - inked[x0, y1] - inked[x1, y0] + inked[x0, y0]
        cost = 2.0 * (ink > 0) + 0.5 * ink * cell / high + apart / high + 0.1 * rank + 0.02 * way
        best = int(np.where(is_free, cost, np.inf).argmin())
        anchor = anchors[rank[best]]
        leader = [anchor.tolist(), np.clip(anchor, low[best], far[best]).tolist()]
        left, top = low[best].tolist()
        placed.append(Placed(left, top, wide, high, leader if reach[best] else []))
        taken = np.vstack((taken, (*low[best], *far[best])))
    return placed


def _summed_ink(lines: Iterable[Floats], width: float, height: float, cell: float) -> Floats:
    """For each corner of a grid, the number of cells above and to the left that lines cross."""
    ink = np.zeros((int(width / cell) + 2, int(height / cell) + 2))
    for line in lines:
        start, step = line[:-1] / cell, np.diff(line, axis=0) / cell
        is_drawn = np.isfinite(step).all(axis=1)
        start, step = start[is_drawn], step[is_drawn]
        counts = np.abs(step).max(axis=1, initial=0).clip(0, 4 * _CELLS).astype(int) + 2
        piece = np.repeat(np.arange(len(start)), counts)
        share = (np.arange(len(piece)) - (counts.cumsum() - counts)[piece]) / (counts[piece] - 1)
        cells = np.floor(start[piece] + share[:, None] * step[piece]) + 1
        x, y = cells[((cells >= 1) & (cells < ink.shape)).all(axis=1)].astype(int).T
        ink[x, y] = 1
    return ink.cumsum(axis=0).cumsum(axis=1)
