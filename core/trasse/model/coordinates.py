"""Coordinate systems. A project's is a plane whose metres are true metres, or none at all.

Systems are named as pyproj understands them: by a code such as EPSG:25832, or in WKT.
"""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse.physics.arrays import Floats

DEGREES = "EPSG:4326"
MOST_DISTORTION = 0.002
"""UTM and the national grids keep within this. Their metres are taken as they are."""


@lru_cache(maxsize=32)
def system(name: str) -> Any:
    """Without a vertical part."""
    import pyproj

    try:
        crs = pyproj.CRS.from_user_input(name)
    except pyproj.exceptions.CRSError:
        raise InputError(
            tr("“{name}” is no known coordinate system; write it as EPSG:25832", name=name[:40])
        ) from None
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    return (crs.source_crs if crs.is_bound else crs).to_2d()


def short_name(name: str) -> str:
    """Its code, if it has one."""
    authority = system(name).to_authority()
    return ":".join(authority) if authority else str(system(name).to_wkt())


def title(name: str) -> str:
    return str(system(name).name) if name else tr("local coordinates")


def is_on_earth(name: str) -> bool:
    return bool(name) and (system(name).is_projected or system(name).is_geographic)


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> Any:
    import pyproj

    try:
        return pyproj.Transformer.from_crs(system(source), system(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        names = {"source": title(source), "target": title(target)}
        raise InputError(tr("{source} cannot be converted to {target}", **names)) from None


def converted(points: Floats, source: str, target: str) -> Floats:
    """Rows that begin with east and north. They stay as they are if either system is unknown."""
    if not (source and target and len(points)) or system(source) == system(target):
        return points
    moved = np.array(points, float)
    moved[:, 0], moved[:, 1] = _transformer(source, target).transform(
        points[:, 0].tolist(), points[:, 1].tolist()
    )
    if not np.isfinite(moved[:, :2]).all():
        names = {"source": title(source), "target": title(target)}
        raise InputError(
            tr("some coordinates are not of {source}, or lie outside {target}", **names)
        )
    return moved


def distortion(name: str, near: tuple[float, float]) -> float:
    """By what share one unit of the system differs from a true metre, near a point of it."""
    if not system(name).is_projected:
        return math.inf
    x, y = near
    east, north = converted(np.array([(x, y), (x + 100, y), (x, y + 100)], float), name, DEGREES).T
    earth = system(DEGREES).get_geod()
    lengths_m = (earth.inv(east[0], north[0], east[i], north[i])[2] for i in (1, 2))
    return float(max(abs(length_m / 100 - 1) for length_m in lengths_m))


def metric_system(name: str, near: tuple[float, float]) -> str:
    """For a project on data in this system: the system itself if its metres are true, and else
    the UTM zone of the point."""
    if distortion(name, near) <= MOST_DISTORTION:
        return short_name(name)
    ((east, north),) = converted(np.array([near], float), name, DEGREES).tolist()
    if abs(north) > 84 or abs(east) > 180:
        raise InputError(tr("the coordinates are not of {source}", source=title(name)))
    zone = min(int((east + 180) // 6) + 1, 60)
    is_european = 28 <= zone <= 37 and 35 < north < 72
    return f"EPSG:{(25800 if is_european else 32600 if north >= 0 else 32700) + zone}"
