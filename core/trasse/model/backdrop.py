"""What lies under the network: pictures and drawings, kept in the project."""

import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from trasse.model import units
from trasse.model.elements import FARTHEST_M, Point
from trasse.model.errors import InputError
from trasse.model.fields import Blob, Choice, Flag, Number, Record, Text, declare
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats

_PLACE = Number(mark("Placement"), "", units.LENGTH, -1e15, 1e15, editable=False)
_MULTIPLE = 4  # the first of shapely's types that have parts


class BackdropKind(Enum):
    PICTURE = "picture"
    DRAWING = "drawing"


class Caption(NamedTuple):
    """A line of text. The share `align` of its width lies before the point, on its base line."""

    x_m: float
    y_m: float
    height_m: float
    turn_deg: float
    align: float
    words: str


def placed(placement: Floats, points: Floats) -> Floats:
    """Points after an affine map, which is a 3 × 3 matrix."""
    return np.asarray(points @ placement[:2, :2].T + placement[:2, 2])


def box_corners(low: Sequence[float] | Floats, high: Sequence[float] | Floats) -> Floats:
    return np.array([low, (high[0], low[1]), high, (low[0], high[1])], float)


@dataclass(frozen=True, slots=True)
class Backdrop(Record):
    """The `data` of a drawing is a collection of shapes as WKB, and its `texts` are captions as
    JSON. That of a picture is a PNG or JPEG, which reaches from (0, 0) at its top left to (1, 1).

    A point (u, v) of the data lies at x_m + x_by_u·u + x_by_v·v, and likewise in y. Damaged data
    count as empty.
    """

    name: str = declare(Text(mark("Name"), "", required=True))
    kind: BackdropKind = declare(
        Choice(
            mark("Kind"),
            "",
            {BackdropKind.PICTURE: mark("Picture"), BackdropKind.DRAWING: mark("Drawing")},
            editable=False,
        )
    )
    data: bytes = declare(Blob(mark("Data"), "", editable=False))
    visible: bool = declare(Flag(mark("Visible"), ""), True)
    opacity: float = declare(Number(mark("Opacity"), "", units.PERCENT, 0, 1), 1.0)
    texts: bytes = declare(Blob(mark("Texts"), "", editable=False), b"")
    to_scale: bool = declare(Flag(mark("To scale"), "", editable=False), True)
    x_by_u: float = declare(_PLACE, 1.0)
    x_by_v: float = declare(_PLACE, 0.0)
    x_m: float = declare(_PLACE, 0.0)
    y_by_u: float = declare(_PLACE, 0.0)
    y_by_v: float = declare(_PLACE, 1.0)
    y_m: float = declare(_PLACE, 0.0)

    @classmethod
    def of_shapes(
        cls, name: str, shapes: Sequence[Any], captions: Iterable[Caption] = ()
    ) -> "Backdrop":
        """From shapely geometries in the project's coordinates."""
        import shapely

        whole = shapely.geometrycollections(shapely.force_2d(_singles(shapes)))
        data = shapely.to_wkb(whole or shapely.GeometryCollection())
        return cls(name, BackdropKind.DRAWING, data, texts=json.dumps(list(captions)).encode())

    @property
    def placement(self) -> Floats:
        rows = (self.x_by_u, self.x_by_v, self.x_m), (self.y_by_u, self.y_by_v, self.y_m)
        return np.array([*rows, (0, 0, 1)], float)

    def placed_at(self, placement: Floats) -> "Backdrop":
        names = ("x_by_u", "x_by_v", "x_m", "y_by_u", "y_by_v", "y_m")
        numbers: dict[str, Any] = dict(zip(names, placement[:2].ravel().tolist(), strict=True))
        return replace(self, **numbers)

    def moved(self, start: Point, end: Point, factor: complex = 1) -> "Backdrop":
        """What lay at `start` goes to `end`. About there, it grows by the factor's size and turns
        anticlockwise by its angle."""
        shift, a, b = complex(*end) - factor * complex(*start), factor.real, factor.imag
        step = np.array([(a, -b, shift.real), (b, a, shift.imag), (0, 0, 1)])
        return self.placed_at(step @ self.placement)

    def scaled(self, first: Point, second: Point, distance_m: float) -> "Backdrop":
        """So that these points are that far apart. The first stays where it is."""
        factor = distance_m / math.dist(first, second)
        scaled = replace(self.moved(first, first, factor), to_scale=True)
        if np.abs(scaled.corners()).max(initial=0) > FARTHEST_M:
            raise InputError(tr("At this scale, “{name}” would be too large.", name=self.name))
        return scaled

    def shapes(self) -> Any:
        """An array of single shapely geometries in the project's coordinates; empty for a
        picture."""
        import shapely

        is_drawing = self.kind is BackdropKind.DRAWING
        with np.errstate(all="ignore"):
            whole = shapely.from_wkb(self.data, on_invalid="ignore") if is_drawing else None
            shapes = _singles([whole])
            points, owner = shapely.get_coordinates(shapes, return_index=True)
            shapes = np.delete(shapes, owner[~(np.abs(points) < 1e15).all(axis=1)])
        return shapely.transform(shapes, lambda points: placed(self.placement, points))

    def captions(self) -> list[Caption]:
        """In the project's coordinates."""
        try:
            rows = json.loads(self.texts)
            numbers = np.array([row[:5] for row in rows], float).reshape(len(rows), 5)
            words = [str(row[5]) for row in rows]
        except (ValueError, TypeError, LookupError, OverflowError, RecursionError):
            return []
        if not (np.abs(numbers) < 1e15).all():
            return []
        factor = complex(self.x_by_u, self.y_by_u)
        numbers[:, :2] = placed(self.placement, numbers[:, :2])
        numbers[:, 2] *= abs(factor)
        numbers[:, 3] += np.angle(factor, deg=True)
        return [Caption._make([*row, w]) for row, w in zip(numbers.tolist(), words, strict=True)]

    def corners(self) -> Floats:
        """Of a picture, or of the box around a drawing; none if that is empty."""
        if self.kind is BackdropKind.PICTURE:
            return placed(self.placement, box_corners((0, 0), (1, 1)))
        import shapely

        texts = np.array([caption[:2] for caption in self.captions()]).reshape(-1, 2)
        points = np.concatenate((shapely.get_coordinates(self.shapes()), texts))
        return box_corners(points.min(axis=0), points.max(axis=0)) if len(points) else points


def _singles(shapes: Sequence[Any]) -> Any:
    import shapely

    parts = shapely.get_parts(np.array(shapes, object))
    while (shapely.get_type_id(parts) >= _MULTIPLE).any():
        parts = shapely.get_parts(parts)
    return parts[~shapely.is_empty(parts)]
