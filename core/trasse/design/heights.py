"""Heights between those that are known."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import laplacian
from scipy.sparse.linalg import spsolve
from scipy.spatial import KDTree

from trasse.model.project import Project
from trasse.physics.arrays import Floats
from trasse.steady.network import parts_of

PROFILE_TOLERANCE_M = 0.5
"""A summit or a dip gets a node if it lies this far from the even slope; that is 0.05 bar."""


def turning_points(chainage_m: Floats, z_m: Floats, within_m: float) -> list[int]:
    """The inner points that a profile needs so that all others lie near even slopes between
    them (Douglas and Peucker)."""
    kept, open_pieces = [], [(0, len(z_m) - 1)]
    while open_pieces:
        first, last = open_pieces.pop()
        if last - first > 1:
            inner, ends = slice(first + 1, last), [first, last]
            off_m = np.abs(z_m[inner] - np.interp(chainage_m[inner], chainage_m[ends], z_m[ends]))
            if off_m.max() > within_m:
                kept.append(worst := first + 1 + int(off_m.argmax()))
                open_pieces += [(first, worst), (worst, last)]
    return sorted(kept)


def interpolated(project: Project, unknown: Collection[str]) -> Project:
    """These nodes get heights on even slopes along the trenches between the others. In a part
    without any known height, they get that of the nearest known node."""
    nodes = list(project.nodes.values())
    number = {node.id: row for row, node in enumerate(nodes)}
    is_open = np.zeros(len(nodes), bool)
    is_open[[number[name] for name in unknown]] = True
    if is_open.all() or not is_open.any():
        return project
    trenches = project.trenches.values()
    start, end = (
        np.array([number[getattr(t, n)] for t in trenches], np.intp) for n in ("start", "end")
    )
    plan_m = (np.hypot(*np.diff(project.polyline(t), axis=0).T).sum() for t in trenches)
    weight = 1 / np.maximum(np.fromiter(plan_m, float, len(trenches)), 1e-3)
    points, z_m = np.array([n.point for n in nodes]), np.array([n.z_m for n in nodes], float)
    part = parts_of(len(nodes), start, end)
    is_adrift = ~np.isin(part, part[~is_open])
    z_m[is_adrift] = z_m[~is_open][KDTree(points[~is_open]).query(points[is_adrift])[1]]
    if (solved := is_open & ~is_adrift).any():
        joins = csr_array((weight, (start, end)), shape=(len(nodes),) * 2)
        rows = csr_array(laplacian(joins + joins.T))[solved]
        z_m[solved] = spsolve(rows[:, solved].tocsc(), -rows[:, ~solved] @ z_m[~solved])
    rows = np.flatnonzero(is_open).tolist()
    return project.with_elements(replace(nodes[row], z_m=round(float(z_m[row]), 3)) for row in rows)
