"""Giving a project a coordinate system, and taking it or a backdrop into another."""

from dataclasses import replace

import numpy as np

from trasse.model import coordinates, variants
from trasse.model.backdrop import Backdrop, BackdropKind
from trasse.model.elements import Point
from trasse.model.errors import InputError
from trasse.model.project import Project
from trasse.model.text import tr
from trasse.physics.arrays import Floats


def middle_of(points: Floats) -> Point:
    x, y = ((points.min(axis=0) + points.max(axis=0)) / 2).tolist()
    return x, y


def site_of(project: Project) -> Floats:
    """The nodes; without any, the corners of the topmost backdrop."""
    if project.backdrops and not project.nodes:
        return project.backdrops[-1].corners()
    return np.array([node.point for node in project.nodes.values()], float).reshape(-1, 2)


def home_of(name: str) -> Floats:
    """Two corners of the middle of the area that a system is meant for, in that system."""
    area = coordinates.system(name).area_of_use
    if area is None or area.west > area.east:
        return np.zeros((0, 2))
    corners = np.array(area.bounds).reshape(2, 2)
    return coordinates.converted((corners + corners.mean(axis=0)) / 2, coordinates.DEGREES, name)


def check_true(name: str, near: Point) -> None:
    off = coordinates.distortion(name, near)
    if not off <= coordinates.MOST_DISTORTION:
        raise InputError(
            tr(
                "lengths in {system} would be wrong by {off:.2f} % at this place "
                "(allowed: {most:g} %)",
                system=coordinates.title(name),
                off=100 * off,
                most=100 * coordinates.MOST_DISTORTION,
            )
        )


def checked_system(site: Floats, source: str, name: str) -> str:
    """The code of a system whose metres are true at the site. Without a `source`, the site's
    numbers are taken to be of that system already."""
    if not coordinates.system(name).is_projected:
        raise InputError(tr("{system} is no plane in metres", system=coordinates.title(name)))
    points = coordinates.converted(site, source, name) if len(site) else home_of(name)
    check_true(name, middle_of(points) if len(points) else (0.0, 0.0))
    return coordinates.short_name(name)


def assigned(project: Project, name: str) -> Project:
    """All numbers stay. An empty name stands for local coordinates."""
    return project.with_settings(crs=name and checked_system(site_of(project), "", name))


def converted_project(project: Project, name: str) -> Project:
    """All stays at its place on earth. Typed lengths and heights are kept."""
    source = project.settings.crs
    target = checked_system(site_of(project), source, name)
    backdrops = tuple(converted_backdrop(one, source, target) for one in project.backdrops)
    project = variants.in_others(project, lambda one: _converted_network(one, source, target))
    project = replace(_converted_network(project, source, target), backdrops=backdrops)
    return project.with_settings(crs=target)


def _converted_network(project: Project, source: str, target: str) -> Project:
    points = [node.point for node in project.nodes.values()]
    points += [point for trench in project.trenches.values() for point in trench.bend_points]
    moved = coordinates.converted(np.array(points, float), source, target).tolist()
    new = dict(zip(points, map(tuple, moved), strict=True))
    nodes = [replace(n, x_m=new[n.point][0], y_m=new[n.point][1]) for n in project.nodes.values()]
    trenches = [
        replace(trench, bend_points=tuple(new[point] for point in trench.bend_points))
        for trench in project.trenches.values()
        if trench.bend_points
    ]
    return project.with_elements([*nodes, *trenches])


def converted_backdrop(backdrop: Backdrop, source: str, target: str) -> Backdrop:
    if coordinates.system(source) == coordinates.system(target):
        return backdrop
    if backdrop.kind is BackdropKind.PICTURE:
        from trasse.exchange.backdrops.pictures import converted_picture

        return converted_picture(backdrop, source, target)
    import shapely

    def convert(points: Floats) -> Floats:
        return coordinates.converted(points, source, target)

    captions = backdrop.captions()
    at = np.array([caption[:2] for caption in captions]).reshape(-1, 2)
    turns_deg = np.angle((convert(np.add(at, (1, 0))) - convert(at)) @ (1, 1j), deg=True).tolist()
    moved = (
        caption._replace(x_m=x_m, y_m=y_m, turn_deg=caption.turn_deg + turn_deg)
        for caption, (x_m, y_m), turn_deg in zip(
            captions, convert(at).tolist(), turns_deg, strict=True
        )
    )
    new = Backdrop.of_shapes(backdrop.name, shapely.transform(backdrop.shapes(), convert), moved)
    return replace(backdrop, data=new.data, texts=new.texts).placed_at(new.placement)
