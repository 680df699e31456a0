"""Which ends and places of drawn lines are one node.

A *site* is a candidate for a node. Sites are joined with each other and with the middles of lines,
the nearest first, with two exceptions that keep a clean drawing as it is:
- places that a short way along the lines already joins stay apart;
- the end of a house connection closes no loop, however near it comes to a street or a neighbour.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from trasse.exchange.importing.lines import SAME_PLACE_M, Feet, Lines, same_places
from trasse.exchange.importing.log import Log, Topic
from trasse.model.elements import Point
from trasse.model.errors import Progress
from trasse.model.text import tr
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.steady.network import parts_of

_SHORT_WAY = 3.0  # tolerances
_NEIGHBOURS = 9
_REPORT_EVERY = 2000


class Present(NamedTuple):
    """The project's nodes, which are the first sites, and the ends of its trenches, which are the
    first lines. None of them moves."""

    points: Floats
    ends: Ints


class _Sets:
    def __init__(self, count: int) -> None:
        self.parent = list(range(count))

    def root(self, one: int) -> int:
        parent = self.parent
        while parent[one] != one:
            parent[one] = parent[parent[one]]
            one = parent[one]
        return one


class Joining:
    def __init__(
        self,
        lines: Lines,
        present: Present,
        tolerance_m: float,
        name_of: Callable[[int], str],
        log: Log,
    ) -> None:
        self._lines, self._name_of, self._log = lines, name_of, log
        self._tolerance_m = max(tolerance_m, SAME_PLACE_M)
        self._short_m = _SHORT_WAY * self._tolerance_m
        old_nodes, self._old_lines = len(present.points), present.ends.shape[1]
        tips = np.column_stack((lines.first, lines.last))[self._old_lines :].ravel()
        points = np.concatenate((lines.xy[tips], lines.forks()))
        first, site = same_places(points)
        self._points = np.concatenate((present.points, points[first]))
        self._ends = np.hstack((present.ends, old_nodes + site[: len(tips)].reshape(-1, 2).T))
        count = len(self._points)
        self._degree = np.bincount(self._ends.ravel(), minlength=count)
        self._line_of = np.full(count, -1)
        self._line_of[self._ends[:, ::-1]] = np.arange(len(lines))[::-1]
        self._index = KDTree(self._points)
        self.places: list[Point] = [(x, y) for x, y in self._points.tolist()]
        self._sites, self._parts = _Sets(count), _Sets(count)
        self._part = parts_of(count, *self._ends).tolist()
        self._pinned, self._seated = set(range(old_nodes)), set[int]()
        self._stops: dict[int, list[tuple[float, int]]] = {}
        self._short: dict[int, list[tuple[int, float]]] = {}
        for line in np.flatnonzero(lines.length_m <= self._short_m).tolist():
            (_, start), (length_m, end) = self.stops(line)
            self._link(start, end, length_m)

    def site(self, one: int) -> int:
        """The site that stands for this one and all that it is joined with."""
        return self._sites.root(one)

    def stops(self, line: int) -> list[tuple[float, int]]:
        """The chainages of the sites on a line, from end to end."""
        start, end = self._ends[:, line].tolist()
        return self._stops.get(line) or [(0.0, start), (float(self._lines.length_m[line]), end)]

    def add_site(self, place: Point) -> int:
        self.places.append(place)
        self._sites.parent.append(len(self.places) - 1)
        return len(self.places) - 1

    def join(self, consumers: Floats, progress: Progress) -> None:
        count, is_leaf = len(self._points), self._degree == 1
        is_served = np.zeros(count + 1, bool)
        is_served[self._index.query(consumers, distance_upper_bound=self._reach_m)[1]] = True
        is_served = is_served[:count] & is_leaf
        is_loose = is_leaf & ~is_served
        a, b, apart_m = self._pairs()
        is_wary = (
            (is_served[a] | is_served[b]) & ~(is_loose[a] | is_loose[b]) & (apart_m > SAME_PLACE_M)
        )
        feet = self._lines.feet(self._points, self._tolerance_m)
        is_other = ~self._is_at_own_end(feet)
        total, done = len(a) + int(is_other.sum()), 0
        for wary in (False, True):
            pairs = (values[is_wary == wary].tolist() for values in (a, b, apart_m))
            middles = (
                values[is_other & (is_served[feet.point] == wary)].tolist() for values in feet
            )
            for step, columns in ((self._join_ends, pairs), (self._join_middle, middles)):
                for row in zip(*columns, strict=True):
                    step(wary, *row)
                    if (done := done + 1) % _REPORT_EVERY == 0:
                        progress(done / total)

    def seats(self, points: Floats) -> Iterator[int | None]:
        """For each point the nearest site, or else a new one on the nearest line."""
        nearest = self._index.query(points, distance_upper_bound=self._reach_m)[1].tolist()
        feet = self._lines.feet(points, self._tolerance_m)
        best = dict(
            zip(*(a.tolist() for a in np.unique(feet.point, return_index=True)), strict=True)
        )
        for point, site in enumerate(nearest):
            if site < len(self._points):
                yield site
            elif (row := best.get(point)) is None:
                yield None
            else:
                line, at_m = int(feet.line[row]), float(feet.at_m[row])
                off_m, site = self._neighbours(line, at_m)[0]
                if off_m > SAME_PLACE_M:
                    site = self.add_site((float(feet.foot[row, 0]), float(feet.foot[row, 1])))
                    self._cut(line, at_m, site)
                yield site

    @property
    def _reach_m(self) -> float:
        return self._tolerance_m * (1 + 1e-9)

    def _pairs(self) -> tuple[Ints, Ints, Floats]:
        apart_m, other = self._index.query(
            self._points, _NEIGHBOURS, distance_upper_bound=self._reach_m
        )
        one = np.broadcast_to(np.arange(len(other))[:, None], other.shape)
        found = np.isfinite(apart_m) & (one < other)
        order = np.argsort(apart_m[found], kind="stable")
        return one[found][order], other[found][order], apart_m[found][order]

    def _is_at_own_end(self, feet: Feet) -> Mask:
        start, end = self._ends[:, feet.line] == feet.point
        to_end_m = self._lines.length_m[feet.line] - feet.at_m
        return np.asarray(
            (start & (feet.at_m <= self._short_m)) | (end & (to_end_m <= self._short_m))
        )

    def _join_ends(self, is_wary: bool, a: int, b: int, apart_m: float) -> None:
        one, other = self.site(a), self.site(b)
        if one == other or (one in self._pinned and other in self._pinned):
            return
        if apart_m > SAME_PLACE_M:
            is_drifting = (
                np.hypot(*np.subtract(self.places[one], self.places[other])) > 2 * self._tolerance_m
            )
            if is_drifting or other in self._near(one):
                return
            text = tr(
                "{a} and {b}, {gap:.2g} m apart", a=self._name(a), b=self._name(b), gap=apart_m
            )
            if is_wary and self._are_connected(a, b):
                self._spare(text, a)
                return
            self._log.add(Topic.NEAR_MISS, text, self.places[a])
        self._merge(*sorted((one, other), key=lambda s: (s not in self._seated, -self._degree[s])))
        self._connect(a, b)

    def _join_middle(
        self, is_wary: bool, one: int, line: int, at_m: float, foot: list[float], away_m: float
    ) -> None:
        site, is_exact, is_old = self.site(one), away_m <= SAME_PLACE_M, line < self._old_lines
        if site in self._pinned and is_old:
            return
        near, neighbours = (
            {site: 0.0} if is_exact else self._near(site),
            self._neighbours(line, at_m),
        )
        if any(near.get(stop, np.inf) + off_m <= self._short_m for off_m, stop in neighbours):
            return
        names = {"a": self._name(one), "b": self._name_of(line), "gap": away_m}
        text = (
            tr("{a} meets {b}", **names)
            if is_exact
            else tr("{a} ends {gap:.2g} m from {b}", **names)
        )
        start, (off_m, stop) = int(self._ends[0, line]), neighbours[0]
        if is_wary and self._are_connected(one, start):
            if off_m > SAME_PLACE_M:
                self._spare(text, one)
            return
        if off_m <= (SAME_PLACE_M if is_exact else self._tolerance_m):
            if stop in self._pinned and site in self._pinned:
                return
            self._merge(stop, site)
        else:
            if is_old or not (is_exact or site in self._pinned or site in self._seated):
                self.places[site] = (foot[0], foot[1])
            self._cut(line, at_m, site)
        self._seated.add(self.site(site))
        self._connect(one, start)
        self._log.add(Topic.ON_MIDDLE, text, self.places[self.site(site)])

    def _spare(self, what: str, site: int) -> None:
        text = tr("{what}: not joined, as the line ends at a consumer", what=what)
        self._log.add(Topic.CROSSING, text, self.places[site])

    def _name(self, site: int) -> str:
        line = int(self._line_of[site])
        return self._name_of(line) if line >= 0 else tr("a node")

    def _neighbours(self, line: int, at_m: float) -> list[tuple[float, int]]:
        """The sites before and behind a place of a line with their distances, the nearer first."""
        stops = self.stops(line)
        behind = min(max(bisect_left(stops, (at_m, -1)), 1), len(stops) - 1)
        return sorted(
            (abs(m - at_m), self.site(site)) for m, site in stops[behind - 1 : behind + 1]
        )

    def _cut(self, line: int, at_m: float, site: int) -> None:
        for off_m, stop in self._neighbours(line, at_m):
            if off_m <= self._short_m:
                self._link(site, stop, off_m)
        stops = self._stops[line] = self.stops(line)
        stops.insert(bisect_left(stops, (at_m, -1)), (at_m, site))
        if line < self._old_lines:
            self._pinned.add(site)

    def _merge(self, stays: int, goes: int) -> None:
        if goes in self._pinned:
            stays, goes = goes, stays
        self._sites.parent[goes] = stays
        if goes in self._seated:
            self._seated.add(stays)
        if links := self._short.pop(goes, None):
            self._short.setdefault(stays, []).extend(links)

    def _link(self, a: int, b: int, length_m: float) -> None:
        self._short.setdefault(a, []).append((b, length_m))
        self._short.setdefault(b, []).append((a, length_m))

    def _near(self, site: int) -> dict[int, float]:
        """The sites that a short way leads to, with its length."""
        found, heap = dict[int, float](), [(0.0, site)]
        while heap and heap[0][0] <= self._short_m:
            way_m, one = heappop(heap)
            if one not in found:
                found[one] = way_m
                for other, length_m in self._short.get(one, ()):
                    heappush(heap, (way_m + length_m, self.site(other)))
        return found

    def _are_connected(self, a: int, b: int) -> bool:
        return self._parts.root(self._part[a]) == self._parts.root(self._part[b])

    def _connect(self, a: int, b: int) -> None:
        self._parts.parent[self._parts.root(self._part[a])] = self._parts.root(self._part[b])
