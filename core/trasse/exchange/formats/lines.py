"""A trench as a line in space."""

import math
from itertools import accumulate, pairwise

from trasse.model.elements import Trench
from trasse.model.project import Project

Point3 = tuple[float, float, float]


def line_of(project: Project, trench: Trench) -> list[Point3]:
    """Its bends lie on an even slope between its ends."""
    points = project.polyline(trench)
    start_m, end_m = project.nodes[trench.start].z_m, project.nodes[trench.end].z_m
    *along, total = accumulate(math.dist(a, b) for a, b in pairwise(points))
    heights = [start_m, *(start_m + (end_m - start_m) * s / (total or 1) for s in along), end_m]
    return [(x, y, z) for (x, y), z in zip(points, heights, strict=True)]
