"""Other programs' files, read as layers. Each library is imported when it is first needed."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from trasse.exchange.layers.layer import Layer
from trasse.model.errors import InputError
from trasse.model.files import read_bytes
from trasse.model.text import tr

__all__ = ["SUFFIXES", "Layer", "read_layers"]

SUFFIXES = {
    **dict.fromkeys((".gpkg", ".shp", ".geojson", ".json"), "gis"),
    ".dxf": "cad",
    **dict.fromkeys((".csv", ".tsv", ".txt", ".xlsx", ".xlsm"), "spreadsheets"),
}


def read_layers(path: Path) -> list[Layer]:
    """Those that hold anything. Raises InputError."""
    if (reader := SUFFIXES.get(path.suffix.casefold())) is None:
        known = ", ".join(SUFFIXES)
        raise InputError(tr("{path}: Trasse reads files that end in {all}.", path=path, all=known))
    read_bytes(path, 1)
    read: Callable[[Path], list[Layer]] = import_module(f"{__name__}.{reader}").read
    if layers := [layer for layer in read(path) if len(layer)]:
        return layers
    raise InputError(tr("{file} holds no rows and no shapes.", file=path.name))
