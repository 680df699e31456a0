"""Many polylines as arrays, whose places are given by line and chainage in plan."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely

from trasse.physics.arrays import Floats, Ints

SAME_PLACE_M = 1e-3


class Feet(NamedTuple):
    """The nearest places of segments to points, the closest first."""

    point: Ints
    line: Ints
    at_m: Floats
    foot: Floats
    away_m: Floats


class Lines:
    """`xyz` holds the corners of all lines, with NaN for no height, and `owner` their line."""

    def __init__(self, xyz: Floats, owner: Ints) -> None:
        self.xy, self.z_m, self.owner = xyz[:, :2], xyz[:, 2], owner
        self.first = np.flatnonzero(np.diff(owner, prepend=-1))
        self.last = np.flatnonzero(np.diff(owner, append=-1))
        self._segments = np.flatnonzero(np.diff(owner) == 0)
        steps_m = np.zeros(len(owner))
        steps_m[self._segments + 1] = np.hypot(*np.diff(self.xy, axis=0)[self._segments].T)
        passed_m = steps_m.cumsum()
        self.chainage_m = passed_m - passed_m[self.first][owner]
        self.length_m = self.chainage_m[self.last]

    def __len__(self) -> int:
        return len(self.first)

    def corners(self, line: int) -> slice:
        return slice(self.first[line], self.last[line] + 1)

    @cached_property
    def _index(self) -> Any:
        pairs = np.stack((self.xy[self._segments], self.xy[self._segments + 1]), axis=1)
        return shapely.STRtree(shapely.linestrings(pairs) if len(pairs) else [])

    def feet(self, points: Floats, within_m: float) -> Feet:
        boxes = shapely.box(*(points - within_m).T, *(points + within_m).T)
        point, segment = self._index.query(boxes)
        corner = self._segments[segment]
        start, step = self.xy[corner], self.xy[corner + 1] - self.xy[corner]
        length_m = np.hypot(*step.T)
        along_m = ((points[point] - start) * step).sum(axis=1) / np.maximum(length_m, 1e-12)
        along_m = along_m.clip(0, length_m)
        foot = start + step * (along_m / np.maximum(length_m, 1e-12))[:, None]
        away_m = np.hypot(*(foot - points[point]).T)
        order = np.argsort(away_m, kind="stable")[: np.sum(away_m <= within_m)]
        found = (point, self.owner[corner], self.chainage_m[corner] + along_m, foot, away_m)
        return Feet._make(values[order] for values in found)

    def forks(self) -> Floats:
        """The corners that lines share, and from which three ways or more lead on."""
        first, place = same_places(self.xy)
        steps = np.sort([place[self._segments], place[self._segments + 1]], axis=0)
        steps = steps[:, steps[0] != steps[1]]
        ways = np.bincount(steps[:, same_places(steps.T)[0]].ravel(), minlength=len(first))
        return np.asarray(self.xy[first[ways > 2]])


def same_places(points: Any) -> tuple[Ints, Ints]:
    """The first row of each place, in their order, and the place of each row."""
    keys = np.round(points / SAME_PLACE_M) @ np.array([1, 1j])
    _, first, place = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return first[order], np.argsort(order)[place]
