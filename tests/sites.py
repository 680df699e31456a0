"""Buildings, streets and terrain for tests, before any trench is drawn."""

import warnings
from dataclasses import replace

import numpy as np
import pyogrio.raw
import shapely

from trasse.exchange.importing.delivery import read_delivery
from trasse.exchange.importing.guessing import guess
from trasse.exchange.importing.importer import import_layers
from trasse.model.backdrop import Backdrop
from trasse.model.elements import Consumer, Node
from trasse.model.errors import no_progress
from trasse.model.plant import Plant
from trasse.model.project import Project


def site(source, houses, outlines=()):
    """A plant on the node `plant`, and consumers C0, C1, … on the nodes house0, house1, …"""
    elements = [Node("plant", *source), Plant("P", "plant")]
    for i, point in enumerate(houses):
        elements += [Node(f"house{i}", *point), Consumer(f"C{i}", f"house{i}")]
    backdrops = (Backdrop.of_shapes("buildings", outlines),) if len(outlines) else ()
    return Project(backdrops=backdrops).with_elements(elements)


def grid_town(blocks, seed):
    """A site, its streets and its outlines. Each block of 100 m has up to 16 buildings, of which
    the inner four stand behind others. The streets overshoot, stop short, and are there twice."""
    rng, streets = np.random.default_rng(seed), []
    for i in range(blocks + 1):
        streets += [[(-3, 100 * i), (100 * blocks + 3, 100 * i)]] * 2
        for j in range(blocks):
            low, high = rng.choice([-2, 0, 0, 1.5], 2)
            streets.append([(100 * i, 100 * j + low), (100 * i, 100 * j + 100 - high)])
    along = [100 * i + offset for i in range(blocks) for offset in (17, 39, 61, 83)]
    houses = np.array([(x, y) for x in along for y in along if rng.random() < 0.7], float)
    houses += rng.uniform(-2, 2, houses.shape)
    outlines = shapely.box(*(houses - 5).T, *(houses + 5).T)
    return site((-20, 0), houses.tolist(), outlines), shapely.linestrings(streets), outlines


def ascii_grid(path, z_m, left, bottom, cell_m):
    """The first row of `z_m` is the northern one."""
    head = (
        f"ncols {len(z_m[0])}\nnrows {len(z_m)}\nxllcorner {left}\nyllcorner {bottom}\n"
        f"cellsize {cell_m}\nNODATA_value -1"
    )
    np.savetxt(path, z_m, "%.4f", header=head, comments="")
    return path


def gis_file(path, shapes, crs="EPSG:25832", **columns):
    """Written by GDAL, in the format that the suffix names."""
    shapes = [
        s
        if isinstance(s, shapely.Geometry | None)
        else (shapely.LineString if np.ndim(s) > 1 else shapely.Point)(s)
        for s in shapes
    ]
    cells = [np.array(c, object if isinstance(c[0], str) else float) for c in columns.values()]
    kind = shapes[0].geom_type + " Z" * shapes[0].has_z if path.suffix == ".shp" else "Unknown"
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a file without a coordinate system
        pyogrio.raw.write(
            path, shapely.to_wkb(shapes), cells, list(columns), geometry_type=kind, crs=crs
        )
    return path


def imported(*paths, into=None, tolerance_m=0.5, progress=no_progress, **choices):
    """The proposal, with the guessed mappings but for the `choices`."""
    project, layers = into or Project(), read_delivery(paths).layers
    mappings = [replace(mapping, **choices) for mapping in guess(layers, project)]
    return import_layers(project, layers, mappings, tolerance_m, progress)


def told(proposal, topic):
    return [
        one for note in proposal.notes if note.text.startswith(topic.value) for one in note.details
    ]
