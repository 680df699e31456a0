"""A folder of network tables with all variants: each but the current has a folder within it."""

from collections.abc import Collection
from pathlib import Path

from trasse.exchange import layout
from trasse.exchange.rows import Row, read_rows
from trasse.exchange.sheets import decode
from trasse.exchange.table_import import read_tables
from trasse.model import variants
from trasse.model.errors import InputError
from trasse.model.files import read_bytes
from trasse.model.project import Project, Variant
from trasse.model.text import tr


def read_with_variants(paths: Collection[Path], title: str) -> Project:
    project = read_tables(paths, title)
    index = next((path for path in paths if path.name.casefold() == layout.VARIANTS), None)
    if index is None:
        return project
    text, faults = decode(read_bytes(index), index.name), list[str]()
    rows = read_rows(
        text, index.name, Variant, faults, extras=[layout.VARIANT_FOLDER], optional=["note"]
    )
    found = [row.record(design=_design(row, index.parent)) for row in rows]
    if faults:
        raise InputError(*faults)
    if found and sum(one.design is None for one in found) != 1:
        cause = tr("just one row, that of the tables beside it, must have no folder")
        raise InputError(f"{index.name}: {cause}.")
    try:
        return variants.listed(project, found)
    except InputError as error:
        raise InputError(f"{index.name}: {error}.") from None


def _design(row: Row, outer: Path) -> Project | None:
    if not (name := row.cells.get(layout.VARIANT_FOLDER)):
        return None
    try:
        folder = next(path for path in outer.iterdir() if path.name == name)
        return variants.design_of(read_tables(list(folder.iterdir()), ""))
    except (StopIteration, OSError):
        row.fault(
            layout.VARIANT_FOLDER, tr("there is no folder “{name}” beside this file", name=name)
        )
    except InputError as error:
        row.faults += (f"{name}: {fault}" for fault in error.faults)
    return None
