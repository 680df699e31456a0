"""The user's own catalogue rows as tables."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from trasse.catalogue.own import unplaced
from trasse.exchange.layout import OWN_FILES
from trasse.exchange.rows import Row, plain_table, read_rows
from trasse.exchange.sheets import Sheet, decode, write_folder
from trasse.model.errors import InputError
from trasse.model.files import read_bytes, replacing
from trasse.model.fitting import Fitting
from trasse.model.fitting_laws import LAWS
from trasse.model.project import PLACEMENT, ROW_CLASS, OwnRows
from trasse.model.text import tr


def own_table(kind: str, rows: Iterable[Any]) -> str:
    return plain_table(ROW_CLASS[kind], rows, PLACEMENT)


def fitting_of(row: Row) -> Fitting | None:
    """Without a law, the filled cells tell it."""
    told = next((law for law in ("kv", "curve") if LAWS[law].uses[0] in row.values), "zeta")
    if law := row.values.setdefault("law", told):
        for name in LAWS[law].uses:
            row.require(name)
    fitting: Fitting | None = row.record()
    return fitting


def parse_own(kind: str, text: str | Sheet, file: str, faults: list[str]) -> tuple[Any, ...]:
    cls, first_row, found = ROW_CLASS[kind], dict[str, int](), []
    for row in read_rows(text, file, cls, faults, optional=PLACEMENT):
        if record := fitting_of(row) if cls is Fitting else row.record():
            if (first := first_row.setdefault(record.name, row.number)) != row.number:
                column = "name" if "name" in row.cells else "size"
                row.fault(
                    column, tr("“{id}” is already used in row {row}", id=record.name, row=first)
                )
            found.append(unplaced(record))
    return tuple(found)


def read_own(kind: str, path: Path) -> tuple[Any, ...]:
    faults: list[str] = []
    rows = parse_own(kind, decode(read_bytes(path), path.name), path.name, faults)
    if faults:
        raise InputError(*faults)
    return rows


def write_own(kind: str, rows: Iterable[Any], path: Path) -> None:
    with replacing(path) as part:
        part.write_bytes(own_table(kind, rows).encode())


def read_own_folder(folder: Path) -> OwnRows:
    paths = {kind: folder / file for kind, file in OWN_FILES.items()}
    return OwnRows(**{kind: read_own(kind, path) for kind, path in paths.items() if path.exists()})


def write_own_folder(rows: OwnRows, folder: Path) -> None:
    write_folder(folder, {f: own_table(kind, getattr(rows, kind)) for kind, f in OWN_FILES.items()})
