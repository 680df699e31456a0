"""Sorting features by their kind of shape."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from trasse.exchange.layers.layer import Layer, Shape
from trasse.model.text import tr

_BY_DIMENSION = (Shape.POINTS, Shape.LINES, Shape.AREAS)


def by_shape(layer: Layer, shapes: Sequence[Any]) -> Iterator[Layer]:
    """One layer for each kind. A collection counts by its parts of the highest dimension, and a
    feature without a shape stays with the most usual kind."""
    array = np.empty(len(shapes), object)
    array[:] = shapes
    array[shapely.is_empty(array)] = None
    dimension = shapely.get_dimensions(array)
    for row in np.flatnonzero(
        shapely.get_type_id(array) == shapely.GeometryType.GEOMETRYCOLLECTION
    ):
        parts = shapely.get_parts(shapely.get_parts(array[row]))
        array[row] = shapely.union_all(parts[shapely.get_dimensions(parts) == dimension[row]])
    if not (present := np.unique(dimension[dimension >= 0]).tolist()):
        yield layer
        return
    dimension[dimension < 0] = np.bincount(dimension[dimension >= 0]).argmax()
    for one in present:
        rows, shape = np.flatnonzero(dimension == one).tolist(), _BY_DIMENSION[one]
        part = replace(layer, shape=shape, shapes=array[rows])
        if len(present) > 1:
            kind = (tr("points"), tr("lines"), tr("areas"))[one]
            columns = {name: [cells[row] for row in rows] for name, cells in layer.columns.items()}
            part = replace(
                part,
                name=f"{layer.name} ({kind})",
                numbers=[layer.numbers[row] for row in rows],
                columns={
                    name: cells
                    for name, cells in columns.items()
                    if any(c is not None for c in cells)
                },
            )
        yield part
