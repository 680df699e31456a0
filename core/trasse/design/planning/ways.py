"""The lines along which trenches may run, and the links that close the gaps between them."""

from typing import Any, NamedTuple

import numpy as np
import shapely

from trasse.model.project import Project
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import parts_of

_TWICE_M = 0.5


class Links(NamedTuple):
    """Straight joins. `line` and `at_m` have a row for each of their two ends."""

    line: Ints
    at_m: Floats


class Ways:
    """The project's trenches, followed by the streets from junction to junction. The vertices that
    `ends` refers to are the project's nodes, followed by the junctions."""

    def __init__(self, project: Project, streets: Any = (), gap_m: float = 0.0) -> None:
        self.project, self.trenches = project, len(project.trenches)
        drawn = [project.polyline(trench) for trench in project.trenches.values()]
        laid = shapely.linestrings(
            np.array([point for line in drawn for point in line], float).reshape(-1, 2),
            indices=np.repeat(np.arange(len(drawn)), np.array(list(map(len, drawn)), np.intp)),
        )
        streets = _noded(np.asarray(streets, object), min(gap_m, _TWICE_M))
        self.lines = np.append(laid, streets)
        tips = np.concatenate([shapely.get_point(streets, i) for i in (0, -1)])
        junctions, junction = np.unique(shapely.get_coordinates(tips), axis=0, return_inverse=True)
        nodes = np.array([node.point for node in project.nodes.values()], float).reshape(-1, 2)
        self.points: Floats = np.concatenate((nodes, junctions))
        self.ends: Ints = np.hstack((trench_ends(project), len(nodes) + junction.reshape(2, -1)))
        self.links = (
            self._links(gap_m) if len(streets) else Links(self.ends[:, :0], np.empty((2, 0)))
        )

    def _links(self, gap_m: float) -> Links:
        """Wherever two parts come within the gap, and from dead ends to what they nearly meet."""
        lines, index = self.lines, shapely.STRtree(self.lines)
        part = parts_of(len(self.points), *self.ends)[self.ends[0]]
        reach_m = gap_m + 1e-6
        pairs = index.query(lines, "dwithin", reach_m)
        pairs = pairs[:, part[pairs[0]] < part[pairs[1]]]
        nearest = shapely.get_point(shapely.shortest_line(*lines[pairs]), 0)

        vertex = self.ends.ravel()
        tips = shapely.points(self.points[vertex])
        tip, other = index.query(tips, "dwithin", reach_m)
        own = tip % len(lines)
        is_dead_end = (np.bincount(vertex)[vertex[tip]] == 1) & (own != other)
        is_spur = shapely.length(lines[own]) <= 2 * gap_m
        is_spur &= (self.ends[:, None, own] == self.ends[None, :, other]).any(axis=(0, 1))
        joins = (part[own] != part[other]) | (is_dead_end & ~is_spur)
        line = np.hstack((pairs, [own[joins], other[joins]]))
        return Links(
            line, shapely.line_locate_point(lines[line], np.append(nearest, tips[tip[joins]]))
        )


def trench_ends(project: Project) -> Ints:
    """A row of starts and a row of ends, as numbers of the nodes."""
    number = {name: row for row, name in enumerate(project.nodes)}
    ends = [(number[trench.start], number[trench.end]) for trench in project.trenches.values()]
    return np.array(ends, np.intp).reshape(-1, 2).T


def _noded(streets: Any, twice_m: float) -> Any:
    """Cut where they cross or meet, without those that only repeat a longer one."""
    lines = shapely.force_2d(shapely.get_parts(streets))
    lines = lines[shapely.length(lines) > 0]
    if not len(lines):
        return lines
    lines = lines[np.argsort(-shapely.length(lines), kind="stable")]
    longer, copy = shapely.STRtree(lines).query(
        shapely.buffer(lines, twice_m, quad_segs=2), "covers"
    )
    is_copy = (longer < copy) & (shapely.length(lines[copy]) > 4 * twice_m)
    noded = shapely.union_all(np.delete(lines, copy[is_copy]))
    return shapely.get_parts(shapely.line_merge(noded))
