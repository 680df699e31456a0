"""DXF drawings: the lines, outlines and points of each layer, with the texts that stand near."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf import recover, units
from ezdxf.filemanagement import readfile

from trasse.exchange.layers.layer import Cell, Layer
from trasse.exchange.layers.shapes import by_shape
from trasse.model.errors import InputError
from trasse.model.project import check_element_count
from trasse.model.text import tr

CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE", "ELLIPSE", "CIRCLE")
_SAGITTA_M = 0.02
_REACH = 6.0  # in heights of the text
_NUMBER = r"[+-]?\d+(?:[.,]\d+)*"
_SIZE = re.compile(r"\bDN\s*(\d+)", re.IGNORECASE)
_LOAD = re.compile(rf"({_NUMBER})\s*kW\b", re.IGNORECASE)
_HEIGHT = re.compile(
    rf"\b(?:[hz]\s*[=:]|G?OK\s*[=:]?)\s*({_NUMBER})(?:\s*m\b)?"
    rf"|({_NUMBER})\s*m?\s*(?:ü\.?\s*)?(?:NHN|NN|a\.?s\.?l\.?)"
    r"|(?<!\S)([+±]\d+[.,]\d+)(?:\s*m\b)?"
    r"|^(\d+[.,]\d\d)$",
    re.IGNORECASE,
)


class Text(NamedTuple):
    """In metres; `point` is about its middle."""

    point: tuple[float, float]
    height_m: float
    words: str
    layer: str


def open_drawing(path: Path) -> tuple[Any, float]:
    """The document, and the metres in one of its units. A drawing without units is in metres."""
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        try:
            document = readfile(path)
        except Exception:  # ezdxf's strict reader fails in many ways, and the other one mends
            document = recover.readfile(path)[0]
        check_element_count(len(document.modelspace()))
        factor = units.METER_FACTOR[document.units] if 0 < document.units < 25 else None
    except InputError:
        raise
    except Exception as error:
        text = tr("{file} is no DXF drawing that can be read: {why}.", file=path.name, why=error)
        raise InputError(text) from None
    return document, 1 / (factor or 1.0)


def curve_of(entity: Any, metres: float) -> Any:
    """One of the `CURVES` as a 3D line in metres; None if it is none."""
    if entity.dxftype() == "LINE":
        points = [entity.dxf.start, entity.dxf.end]
    else:
        try:
            points = list(paths.make_path(entity).flattening(_SAGITTA_M / metres))
        except (TypeError, ValueError, ArithmeticError):  # a mesh, or a curve without size
            return None
    return (
        shapely.linestrings(np.array([p.xyz for p in points]) * metres) if len(points) > 1 else None
    )


def text_of(entity: Any, metres: float) -> Text:
    """Of a TEXT, an MTEXT or a block's attribute."""
    words = " ".join(entity.plain_text().split())
    if entity.dxftype() == "MTEXT":
        at, height = entity.dxf.insert, entity.dxf.char_height
    else:
        alignment, at, _ = entity.get_placement()
        at, height = entity.ocs().to_wcs(at), entity.dxf.height
        if alignment.name.endswith("LEFT"):
            at += at.from_deg_angle(entity.dxf.rotation, 0.35 * height * len(words))
    return Text((at.x * metres, at.y * metres), height * metres, words, entity.dxf.layer)


class _Feature(NamedTuple):
    layer: str
    shape: Any
    cells: dict[str, Cell]


def read(path: Path) -> list[Layer]:
    """Spot heights come as a layer of their own, at the ends and corners that they stand near."""
    document, metres = open_drawing(path)
    space = document.modelspace()
    features = list(_features(space, metres))
    texts = [text_of(entity, metres) for entity in space.query("TEXT MTEXT")]
    by_layer = defaultdict[str, list[_Feature]](list)
    for feature in [*features, *_labelled(features, texts)]:
        by_layer[feature.layer].append(feature)
    layers: list[Layer] = []
    for name, some in by_layer.items():
        headings = dict.fromkeys(heading for feature in some for heading in feature.cells)
        columns = {
            heading: [feature.cells.get(heading) for feature in some] for heading in headings
        }
        layer = Layer(path.name, name, range(1, len(some) + 1), dict(columns))
        layers += by_shape(layer, [feature.shape for feature in some])
    return layers


def _features(entities: Iterable[Any], metres: float) -> Iterator[_Feature]:
    """Circles and blocks are symbols, and closed polylines are outlines."""
    for entity in entities:
        kind, dxf, cells = entity.dxftype(), entity.dxf, dict[str, Cell]()
        if kind in ("POINT", "CIRCLE", "INSERT"):
            at = (
                dxf.location
                if kind == "POINT"
                else entity.ocs().to_wcs(dxf.center if kind == "CIRCLE" else dxf.insert)
            )
            shape = shapely.points(np.array(at.xyz) * metres)
            if kind == "INSERT":
                cells = {one.dxf.tag: one.plain_text().strip() or None for one in entity.attribs}
                cells["Block"] = dxf.name
        elif kind in CURVES and (shape := curve_of(entity, metres)) is not None:
            if getattr(entity, "is_closed", False) and shapely.get_num_points(shape) > 3:
                shape = shapely.polygons(shapely.get_coordinates(shape, include_z=True))
        else:
            continue
        if np.isfinite(shapely.bounds(shape)).all():
            yield _Feature(dxf.layer, shape, cells)


def _labelled(features: list[_Feature], texts: list[Text]) -> list[_Feature]:
    """Fills in the features' cells, and gives the spot heights. Of several texts for one cell, the
    nearest counts. A name goes to a symbol or an outline within reach before it goes to a line."""
    shapes = np.array([feature.shape for feature in features], object)
    is_line = shapely.get_dimensions(shapes) == 1 if features else np.zeros(0, bool)
    corners = shapely.points(np.unique(shapely.get_coordinates(shapes[is_line]), axis=0))
    lines, symbols = np.flatnonzero(is_line), np.flatnonzero(~is_line)
    trees = {"line": shapely.STRtree(shapes[lines]), "symbol": shapely.STRtree(shapes[symbols])}
    trees["corner"] = shapely.STRtree(corners)
    found: dict[tuple[str, int, str], tuple[float, str]] = {}

    def give(text: Text, heading: str, value: str, *takers: str) -> None:
        reach_m = text.height_m * (_REACH + 0.35 * len(text.words))
        for taker in takers if value and reach_m > 0 else ():
            near, apart = trees[taker].query_nearest(
                shapely.points(text.point), reach_m, return_distance=True
            )
            if len(near):
                key, new = (taker, int(near[0]), heading), (float(apart[0]), value)
                found[key] = min(found.get(key, new), new)
                return

    for text in texts:
        rest = text.words
        for heading, pattern, taker in (
            ("DN", _SIZE, "line"),
            ("Load kW", _LOAD, "symbol"),
            ("Height m", _HEIGHT, "corner"),
        ):
            if match := pattern.search(rest):
                give(text, heading, next(filter(None, match.groups())).lstrip("±"), taker)
                rest = rest[: match.start()] + " " + rest[match.end() :]
        is_of_line = bool(_SIZE.search(text.words))
        give(
            text,
            "Name",
            " ".join(rest.split()).strip(" ,;:/"),
            *(("line",) if is_of_line else ("symbol", "line")),
        )
    heights = []
    for (taker, number, heading), (_, value) in found.items():
        if taker == "corner":
            heights.append(_Feature(tr("Spot heights"), corners[number], {heading: value}))
        else:
            features[(lines if taker == "line" else symbols)[number]].cells.setdefault(
                heading, value
            )
    return heights
