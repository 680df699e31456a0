"""The ways from buildings to nearby lines: from the wall, and clear of other buildings."""

from typing import Any, NamedTuple

import numpy as np
import shapely

from trasse.model.errors import Progress
from trasse.physics.arrays import Floats, Ints, Mask

_CLEARANCE_M = 1.0
_GRAZE_M = 0.05
_AT_ONCE = 500
_NEAR = (1.5, 5.0)
"""Lines count up to this factor of the distance to the nearest one, and so many metres more."""
_AROUND = (2.0, 30.0)
"""The same for a building whose nearest line lies behind another building."""


class Connections(NamedTuple):
    """Each runs from `wall`, by `bend` unless that is NaN, to the chainage `at_m` of a line."""

    building: Ints
    line: Ints
    at_m: Floats
    wall: Floats
    bend: Floats
    length_m: Floats
    is_blocked: Mask

    def where(self, rows: Ints | Mask) -> "Connections":
        return Connections._make(values[rows] for values in self)

    def shortest(self) -> "Connections":
        """One for each building; a clear one if there is any."""
        order = np.lexsort((self.length_m, self.is_blocked))
        return self.where(order[np.unique(self.building[order], return_index=True)[1]])


def joined(*some: Connections) -> Connections:
    return Connections._make(map(np.concatenate, zip(*some, strict=True)))


def connections(points: Floats, lines: Any, outlines: Any, progress: Progress) -> Connections:
    """The choices of each building, which is given by a point. There must be points and lines."""
    site, found = _Site(points, lines, outlines), []
    for first in range(0, len(points), _AT_ONCE):
        progress(first / len(points))
        near = site.straight(np.arange(first, min(first + _AT_ONCE, len(points))), *_NEAR)
        found.append(clear := near.where(~near.is_blocked))
        clear_m = np.full(len(points), np.inf)
        np.minimum.at(clear_m, clear.building, clear.length_m)
        barred = near.where(near.length_m < clear_m[near.building])
        if len(barred.building):
            further = site.straight(np.unique(barred.building), *_AROUND)
            best = joined(further, site.bent(barred)).shortest()
            found.append(best.where(best.length_m < clear_m[best.building]))
    return joined(*found)


class _Site:
    def __init__(self, points: Floats, lines: Any, outlines: Any) -> None:
        self._xy, self._points = points, shapely.points(points)
        self._lines, self._line_index = lines, shapely.STRtree(lines)
        self._outlines = outlines = shapely.make_valid(
            outlines, method="structure", keep_collapsed=False
        )
        self._bodies = shapely.STRtree(shapely.buffer(outlines, -_GRAZE_M, join_style="mitre"))
        building, outline = shapely.STRtree(outlines).query(self._points, "dwithin", _GRAZE_M)
        self._own_pairs = building * len(outlines) + outline
        smallest_last = np.argsort(-shapely.area(outlines[outline]))
        self._own = np.full(len(points), None, object)
        self._own[building[smallest_last]] = outlines[outline[smallest_last]]

    def straight(self, buildings: Ints, factor: float, more_m: float) -> Connections:
        points = self._points[buildings]
        _, away_m = self._line_index.query_nearest(points, return_distance=True, all_matches=False)
        row, line = self._line_index.query(points, "dwithin", factor * away_m + more_m)
        return self._by(buildings[row], line, np.full((len(row), 2), np.nan))

    def bent(self, blocked: Connections) -> Connections:
        """Past each corner of the buildings that are in the way."""
        feet = shapely.line_interpolate_point(self._lines[blocked.line], blocked.at_m)
        legs = shapely.shortest_line(shapely.points(blocked.wall), feet)
        row, outline = self._in_the_way(blocked.building, legs)
        boxes = shapely.oriented_envelope(self._outlines[outline])
        wider = shapely.buffer(boxes, _CLEARANCE_M, join_style="mitre")
        corners, box = shapely.get_coordinates(wider, return_index=True)
        return self._by(blocked.building[row[box]], blocked.line[row[box]], corners)

    def _in_the_way(self, building: Ints, paths: Any) -> tuple[Ints, Ints]:
        row, outline = self._bodies.query(paths, "intersects")
        is_other = ~np.isin(building[row] * len(self._outlines) + outline, self._own_pairs)
        return row[is_other], outline[is_other]

    def _by(self, building: Ints, line: Ints, bend: Floats) -> Connections:
        inside, own, is_straight = self._xy[building], self._own[building], np.isnan(bend)
        last = shapely.points(np.where(is_straight, inside, bend))
        at_m = shapely.line_locate_point(self._lines[line], last)
        foot = shapely.get_coordinates(shapely.line_interpolate_point(self._lines[line], at_m))
        turn = np.where(is_straight, foot, bend)
        wall = _leaving(own, inside, turn)
        paths = shapely.linestrings(np.stack((wall, turn, foot), axis=1))
        is_blocked = np.zeros(len(building), bool)
        is_blocked[self._in_the_way(building, paths)[0]] = True
        is_blocked |= ~is_straight[:, 0] & shapely.intersects(
            own, shapely.shortest_line(last, self._lines[line])
        )
        return Connections(building, line, at_m, wall, bend, shapely.length(paths), is_blocked)


def _leaving(outline: Any, inside: Floats, outside: Floats) -> Floats:
    """Where each straight way last leaves its outline; its start if it does not end outside."""
    rows = np.flatnonzero(shapely.is_geometry(outline) & ~shapely.contains_xy(outline, *outside.T))
    legs = shapely.linestrings(np.stack((inside, outside), axis=1)[rows])
    cuts = shapely.intersection(legs, shapely.boundary(outline[rows]))
    points, leg = shapely.get_coordinates(cuts, return_index=True)
    farthest_last = np.argsort(np.hypot(*(points - inside[rows[leg]]).T))
    wall = inside.copy()
    wall[rows[leg[farthest_last]]] = points[farthest_last]
    return wall
