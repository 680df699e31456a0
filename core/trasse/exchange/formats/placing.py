"""A project from layers. Shapes and columns both say where an element is: of the two, the one that
has changed since the export counts, and a contradiction is refused."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import shapely

from trasse.exchange.formats.manifest import PLACE_COLUMNS, Manifest
from trasse.exchange.formats.reading import Found, Reading, number_in
from trasse.exchange.formats.tables import KIND_IN, NODES, PIPES
from trasse.exchange.table_export import points_text
from trasse.model import coordinates
from trasse.model.drawing import Anchor, foot_on, merge, split
from trasse.model.errors import InputError
from trasse.model.numbers import exact
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr

SAME_PLACE_M = 0.01
"""Covers the seven decimals of a degree to which GeoJSON is often rounded."""
NEAR_MISS_M = 0.5
_SUMMIT_M = 0.5

_Spot = Sequence[float]
"""East, north and a height, which may be NaN."""


class _Feature(NamedTuple):
    title: str
    number: int
    cells: dict[str, str]
    points: list[_Spot]


class _NewNode(NamedTuple):
    """`maker` is the feature whose end it is, if it has no row of its own."""

    maker: _Feature | None
    has_height: bool


def placed_project(found: Mapping[str, Found], manifest: Manifest, file: str) -> Project:
    return _Placing(found, Reading(found, manifest, file)).project()


class _Placing:
    def __init__(self, found: Mapping[str, Found], reading: Reading) -> None:
        self._found, self._reading, self._before = found, reading, reading.manifest.places
        self._nodes: dict[str, _Spot] = {}
        self._new: dict[str, _NewNode] = {}
        self._free_ids = reading.free_ids(NODES)
        settings = reading.sheets["settings"].rows if "settings" in reading.sheets else []
        self._crs = settings[0][1].get("crs", "") if settings else ""

    def project(self) -> Project:
        self._reading.mark_unknown_loads()
        for feature in self._features(NODES):
            self._place_node(feature)
        for table in (name for name in KIND_IN if name != NODES and name in self._found):
            for feature in self._features(table):
                self._connect(table, feature)
        if self._reading.faults:  # these would come again as missing values
            raise InputError(*self._reading.faults)
        project = self._reading.project()
        return self._joined(project) if self._new else project

    def _fault(self, feature: _Feature, cause: str, column: str = "") -> None:
        self._reading.fault(feature.title, feature.number, cause, column)

    def _features(self, table: str) -> Iterator[_Feature]:
        sheet, layer = self._reading.sheets[table], self._found[table]
        sheet.headings.extend({"id", *PLACE_COLUMNS[table]} - {*sheet.headings})
        shapes = np.empty(len(sheet.rows), object)
        shapes[: len(layer.shapes)] = layer.shapes
        is_fit = (shapely.get_dimensions(shapes) == int(table == PIPES)) & ~shapely.is_empty(shapes)
        is_fit &= shapely.get_num_geometries(shapes) == 1
        points, owners = shapely.get_coordinates(shapes, include_z=True, return_index=True)
        is_fit[owners[~(np.abs(points[:, :2]) < 1e12).all(axis=1)]] = False
        try:
            spots = coordinates.converted(points, layer.crs, self._crs).tolist()
        except InputError as error:
            raise InputError(f"{sheet.name}: {error}.") from None
        bounds = np.searchsorted(owners, np.arange(len(shapes) + 1)).tolist()
        for row, (number, cells) in enumerate(sheet.rows):
            feature = _Feature(sheet.name, number, cells, spots[bounds[row] : bounds[row + 1]])
            if is_fit[row]:
                yield feature
            elif table == PIPES:
                self._fault(feature, tr("its shape must be a single line"))
            else:
                self._fault(feature, tr("its shape must be a single point"))

    def _place_node(self, feature: _Feature) -> None:
        cells, (drawn,) = feature.cells, feature.points
        before = self._before[NODES].get(cells["id"])
        if before is None:
            drawn = [*drawn[:2], drawn[2] or math.nan]  # a GIS gives new points a height of zero
        spot = []
        for axis, column in enumerate(PLACE_COLUMNS[NODES]):
            typed, old = number_in(cells.get(column)), before[axis] if before else math.nan
            value = old if typed is None else typed
            if _differ(drawn[axis], old) or math.isnan(value):
                if typed not in (None, old) and _differ(drawn[axis], value):
                    cause = tr("the shape has {value:.2f}; empty this cell", value=drawn[axis])
                    self._fault(feature, cause, column)
                value = drawn[axis] if typed in (None, old) else value
            if typed is not None or column not in cells:
                cells[column] = exact(0.0 if math.isnan(value) else value)
            spot.append(value)
        self._nodes[cells["id"]] = spot
        if before is None:
            self._new[cells["id"]] = _NewNode(None, not math.isnan(spot[2]))

    def _connect(self, table: str, feature: _Feature) -> None:
        cells, points = feature.cells, feature.points
        before = self._before.get(table, {}).get(cells["id"])
        ends = zip(PLACE_COLUMNS[table][:2], (points[0], points[-1]), strict=False)
        for end, (column, spot) in enumerate(ends):
            self._connect_end(feature, column, spot, before[end] if before else "")
        if table == PIPES and len(points) > 2:
            cells["bend_points"] = _bends_text(points[1:-1], before[2] if before else None)
            low, high = sorted((points[0][2], points[-1][2]))
            if any(z and (z < low - _SUMMIT_M or z > high + _SUMMIT_M) for *_, z in points[1:-1]):
                cause = tr("only nodes have heights; split the line at its summit or dip")
                self._fault(feature, cause)

    def _connect_end(self, feature: _Feature, column: str, spot: _Spot, old: str) -> None:
        """`old` is the node that it had when it was exported."""
        named, was = feature.cells.get(column), self._before[NODES]
        if named and named not in self._nodes:
            return  # the tables' reader refuses it
        has_stayed = old and _is_at(spot, was[old])
        if not (named and (has_stayed or _is_at(spot, self._nodes[named]))):
            there = self._nodes_at(spot)
            if named and (named != old or not there):
                text = tr(
                    "the shape is {apart:.2f} m from node “{node}”; move the node too, or empty "
                    "this cell",
                    apart=math.dist(spot[:2], self._nodes[named][:2]),
                    node=named,
                )
                self._fault(feature, text, column)
                return
            if len(there) > 1:
                text = tr("several nodes lie here; name one of {all}", all=", ".join(there))
                self._fault(feature, text, column)
                return
            named = feature.cells[column] = there[0] if there else self._add_node(feature, spot)
        heights = (self._nodes[named][2], *(was[n][2] for n in (named, old) if n in was))
        if spot[2] and all(_differ(spot[2], height) for height in heights):
            text = tr(
                "the shape is {height:.2f} m high, but node “{node}” is not; change the node",
                height=spot[2],
                node=named,
            )
            self._fault(feature, text, column)

    @cached_property
    def _by_square(self) -> defaultdict[tuple[int, int], list[str]]:
        squares = defaultdict[tuple[int, int], list[str]](list)
        for name, (x, y, _) in self._nodes.items():
            if math.isfinite(x + y):
                squares[round(x), round(y)].append(name)
        return squares

    def _nodes_at(self, spot: _Spot) -> list[str]:
        x, y = round(spot[0]), round(spot[1])
        around = product((x - 1, x, x + 1), (y - 1, y, y + 1))
        names = (name for square in around for name in self._by_square.get(square, ()))
        return [name for name in names if _is_at(spot, self._nodes[name])]

    def _add_node(self, maker: _Feature, spot: _Spot) -> str:
        name, (x, y, z) = next(self._free_ids), spot
        has_height = bool(z) and not math.isnan(z)
        cells = {"id": name, "x_m": exact(x), "y_m": exact(y), "z_m": exact(z if has_height else 0)}
        self._reading.sheets[NODES].rows.append((-len(self._new) - 1, cells))
        self._by_square[round(x), round(y)].append(name)
        self._nodes[name] = (x, y, z or math.nan)
        self._new[name] = _NewNode(maker, has_height)
        return name

    def _joined(self, project: Project) -> Project:
        """A new node splits the trench that it lies on. Without a height it takes that trench's,
        or else the one of the nearest node, as in the window."""
        trenches = list(project.trenches.values())
        lines = shapely.STRtree([shapely.LineString(project.polyline(t)) for t in trenches])
        project, pieces = self._with_heights(project), {t.id: [t.id] for t in trenches}
        for name, new in self._new.items():
            node = project.nodes[name]
            point = shapely.Point(node.point)
            near = [
                (lines.geometries[row].distance(point), trenches[row].id)
                for row in lines.query(point, "dwithin", NEAR_MISS_M).tolist()
                if name not in (trenches[row].start, trenches[row].end)
            ]
            apart_m, trench = min(near, default=(math.inf, ""))
            if apart_m <= SAME_PLACE_M:
                project = _split_at(project, pieces[trench], name, new.has_height)
            elif near and new.maker:
                text = tr("it misses trench “{id}” by {apart:.2f} m", id=trench, apart=apart_m)
                self._fault(new.maker, f"{text}; {tr('snap it on, or add a node there')}")
        if self._reading.faults:
            raise InputError(*self._reading.faults)
        return project

    def _with_heights(self, project: Project) -> Project:
        lacking = {name for name, new in self._new.items() if not new.has_height}
        known = [node for name, node in project.nodes.items() if name not in lacking]
        if not (lacking and known):
            return project
        tree = shapely.STRtree(shapely.points([node.point for node in known]))
        return project.with_elements(
            replace(node, z_m=known[tree.nearest(shapely.Point(node.point))].z_m)
            for node in map(project.nodes.__getitem__, lacking)
        )


def _split_at(project: Project, pieces: list[str], name: str, has_height: bool) -> Project:
    """`pieces` are those into which the trench has been cut so far, and get the new one."""
    node = project.nodes[name]
    piece = min(pieces, key=lambda p: foot_on(project.polyline(project.trenches[p]), node.point))
    ends: Any = project.ends(piece)
    if any(_is_at(project.nodes[end].point, node.point) for end in ends):
        return project
    project, cut = split(project, piece, node.point)
    pieces.append(next(reversed(list(project.trenches))))
    if not has_height:
        project = project.with_elements([replace(node, z_m=project.nodes[cut].z_m)])
    return merge(project, cut, Anchor(node.point, Ref(Kind.NODE, name)))[0]


def _differ(a: float, b: float) -> bool:
    """Not if either is unknown."""
    return abs(a - b) > SAME_PLACE_M


def _is_at(a: _Spot, b: _Spot) -> bool:
    return not (_differ(a[0], b[0]) or _differ(a[1], b[1]))


def _bends_text(points: Sequence[_Spot], old: str | None) -> str:
    """The old one, with all its digits, if they have not moved."""
    pairs = str(old).split(";") if old else []
    others = [
        [number_in(word) or 0.0 for word in pair.partition(" ")[::2]]
        for pair in map(str.strip, pairs)
    ]
    if old and len(points) == len(others) and all(map(_is_at, points, others)):
        return old
    return points_text((x, y) for x, y, _ in points)
