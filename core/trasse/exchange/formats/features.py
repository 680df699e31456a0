"""The elements' shapes, and layers as GDAL writes and reads them."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pyogrio.raw
import shapely

from trasse.exchange.formats.lines import line_of
from trasse.exchange.formats.reading import Found
from trasse.exchange.formats.tables import KIND_IN, PIPES, Column, Tables
from trasse.exchange.layers.layer import Layer
from trasse.model.files import write_failure
from trasse.model.project import Project, nodes_of
from trasse.model.refs import Kind
from trasse.model.text import tr


def shapes_of(project: Project, kind: Kind) -> Any:
    """An array of 3D points or lines."""
    if kind is not Kind.TRENCH:
        nodes = [project.nodes[nodes_of(element)[0]] for element in project.of(kind).values()]
        return shapely.points(np.array([(n.x_m, n.y_m, n.z_m) for n in nodes]).reshape(-1, 3))
    lines = [line_of(project, trench) for trench in project.trenches.values()]
    if not lines:
        return np.empty(0, object)
    owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    return shapely.linestrings([point for line in lines for point in line], indices=owners)


def without_bends(tables: Tables) -> Tables:
    """The lines' shapes hold them."""
    return tables | {PIPES: [c for c in tables[PIPES] if c.heading != "bend_points"]}


def system_notes(project: Project) -> list[str]:
    if project.settings.crs:
        return []
    return [tr("The project has no coordinate system, so a GIS cannot place it on the earth.")]


@contextmanager
def workshop(target: Path) -> Iterator[Path]:
    """A temporary folder in which GDAL can name and rewrite its files as it likes."""
    try:
        with TemporaryDirectory() as folder, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of local coordinates, and of digits beyond a float's
            yield Path(folder)
    except (OSError, RuntimeError) as error:
        raise write_failure(target, getattr(error, "strerror", None) or error) from None


def write_layer(
    path: Path, project: Project, name: str, columns: Sequence[Column], **options: Any
) -> None:
    """A table of elements gets their shapes."""
    shapes = None
    if kind := KIND_IN.get(name):
        shapes = shapely.to_wkb(shapes_of(project, kind))
        options["geometry_type"] = "LineString Z" if kind is Kind.TRENCH else "Point Z"
        options["crs"] = project.settings.crs or None
    cells = [np.array(c.values(), float if c.is_number else object) for c in columns]
    headings = [column.heading for column in columns]
    pyogrio.raw.write(str(path), shapes, cells, headings, layer=name, **options)


def found_in(layer: Layer) -> Found:
    rows: list[Any] = [
        (number, {heading: cells[row] for heading, cells in layer.columns.items()})
        for row, number in enumerate(layer.numbers)
    ]
    shapes = [] if layer.shapes is None else list(layer.shapes)
    return Found(layer.title, list(layer.columns), rows, shapes, layer.crs)
