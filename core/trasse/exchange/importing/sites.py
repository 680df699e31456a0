"""The sites of an import: where its points stand, and what they are called."""

from collections.abc import Iterable, Sequence

import numpy as np
from scipy.spatial import KDTree

from trasse.exchange.importing import targets as t
from trasse.exchange.importing.features import Spot
from trasse.exchange.importing.joining import Joining
from trasse.exchange.importing.lines import SAME_PLACE_M
from trasse.exchange.importing.log import Log, Topic
from trasse.exchange.importing.mapping import Role
from trasse.exchange.importing.schematic import laid_out
from trasse.exchange.importing.values import Table
from trasse.model.elements import Point
from trasse.model.refs import Kind
from trasse.model.text import tr

_NOWHERE = (np.nan, np.nan)
_MARGIN_M = 200.0


class Sites:
    """`of_spots` holds each spot's site, and `names` what the files call the sites. A name in a
    table is looked up among the files' nodes, then the project's, and then the stations."""

    def __init__(
        self, joining: Joining, old_nodes: Iterable[str], spots: Sequence[Spot], log: Log
    ) -> None:
        self._joining, self._spots, self._log = joining, spots, log
        self._old = {name: site for site, name in enumerate(old_nodes)}
        self._nodes: dict[str, int] = {}
        self._stations: dict[str, int] = {}
        self._unplaced: dict[int, tuple[Table, int, t.Target]] = {}
        self._lists_nodes = any(spot.table.role is Role.NODES for spot in spots)
        self.of_spots: list[int | None] = [None] * len(spots)
        self.names: dict[int, str] = {}

    def seat(self, tolerance_m: float) -> None:
        """Points go onto the lines, and stations also onto lone nodes."""
        spots, joining = self._spots, self._joining
        rows = [row for row, spot in enumerate(spots) if spot.point]
        points = np.array([spots[row].point for row in rows], float).reshape(-1, 2)
        for row, site in zip(rows, joining.seats(points), strict=True):
            self.of_spots[row] = None if site is None else joining.site(site)
        for row, spot in enumerate(spots):
            if spot.table.role is Role.NODES and self.of_spots[row] is None:
                self.of_spots[row] = site = joining.add_site(spot.point or _NOWHERE)
                if not spot.point:
                    self._unplaced[site] = (spot.table, spot.row, t.ID)
        nodes = [self.of_spots[row] for row in rows if spots[row].table.role is Role.NODES]
        index = KDTree(np.array([joining.places[site or 0] for site in nodes]).reshape(-1, 2))
        nearest = index.query(points, distance_upper_bound=tolerance_m + SAME_PLACE_M)[1].tolist()
        lone: dict[Point, int] = {}
        for row, near, (x_m, y_m) in zip(rows, nearest, points.tolist(), strict=True):
            site = self.of_spots[row]
            if site is None:
                site = nodes[near] if near < len(nodes) else lone.get((x_m, y_m))
            if site is None:
                site = lone[x_m, y_m] = joining.add_site((x_m, y_m))
            self.of_spots[row], place = site, joining.places[site]
            if (moved_m := np.hypot(place[0] - x_m, place[1] - y_m)) > SAME_PLACE_M:
                text = tr(
                    "{place}, by {gap:.2g} m",
                    place=spots[row].table.title(spots[row].row),
                    gap=moved_m,
                )
                self._log.add(Topic.SEATED, text, place)
        for spot, site in zip(spots, self.of_spots, strict=True):
            if site is not None and spot.table.role is Role.NODES:
                self.call(site, spot.table.get(t.ID, spot.row))

    def call(self, site: int, name: str | None) -> None:
        if name:
            self._nodes.setdefault(name, site)
            self.names.setdefault(site, name)

    def call_by_stations(self) -> None:
        for spot, site in zip(self._spots, self.of_spots, strict=True):
            name = spot.table.get(t.ID, spot.row)
            if name and site is not None and name not in self._nodes and name not in self._old:
                self._stations.setdefault(name, site)
                if self._stations[name] == site:
                    self.names.setdefault(site, name)

    def named(self, table: Table, row: int, target: t.Target) -> int | None:
        """The ends of a trench make nodes of their own, where no table lists nodes."""
        if not (name := table.get(target, row)):
            table.lacks(row, target)
            return None
        for known in (self._nodes, self._old, self._stations):
            if name in known:
                return known[name]
        if self._lists_nodes or target not in (t.START, t.END):
            cause = tr("it has no coordinates, and there is no node “{id}”", id=name)
            table.fault(
                row, target, cause if target is t.ID else tr("there is no node “{id}”", id=name)
            )
            return None
        self.call(site := self._joining.add_site(_NOWHERE), name)
        self._unplaced[site] = (table, row, target)
        return site

    def seat_by_names(self) -> None:
        for number, (table, row, *_) in enumerate(self._spots):
            if self.of_spots[number] is None and row not in table.faulty:
                self.of_spots[number] = self.named(
                    table, row, t.NODE if t.NODE in table.values else t.ID
                )

    def lay_out(self, ends: Sequence[tuple[int, int]]) -> bool:
        """Whether these trenches had no coordinates at all, and are now drawn as a schematic."""
        places, unplaced = self._joining.places, self._unplaced
        if not (ends and all(site in unplaced for pair in ends for site in pair)):
            told = set[Table]()
            for site, (table, row, target) in unplaced.items():
                cause = tr("node “{id}” has no coordinates", id=self.names.get(site, ""))
                if table not in told and row not in table.faulty:
                    table.fault(row, target, cause)
                if target is t.ID and t.X not in table.values:  # nor has any other
                    told.add(table)
            return False
        x_m, y_m = max(
            (p for site, p in enumerate(places) if site not in unplaced), default=(-_MARGIN_M, 0)
        )
        plants = (
            site
            for spot, site in zip(self._spots, self.of_spots, strict=True)
            if spot.kind is Kind.PLANT
        )
        roots = [site for site in (*plants, *unplaced) if site is not None and site in unplaced]
        for site, place in laid_out(ends, roots, (x_m + _MARGIN_M, y_m)).items():
            places[site] = place
        return True
