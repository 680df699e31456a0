"""A project as network tables."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from trasse.exchange import layout
from trasse.exchange.sheets import csv_text, write_folder
from trasse.model.elements import CLASS_OF, Trench
from trasse.model.fields import Field, fields_of
from trasse.model.numbers import exact
from trasse.model.parts import Fitting, PipeType
from trasse.model.project import Project
from trasse.model.refs import Kind
from trasse.model.settings import Settings


def write_tables(project: Project, folder: Path) -> None:
    write_folder(folder, table_texts(project))


def table_texts(project: Project) -> dict[str, str]:
    """The text of each file by its name."""
    trenches = project.trenches.values()
    texts = {
        layout.FILE_OF[kind]: _plain_table(CLASS_OF[kind], project.of(kind).values())
        for kind in (Kind.NODE, Kind.CONSUMER, Kind.PLANT)
    }
    texts[layout.FILE_OF[Kind.TRENCH]] = csv_text(
        [*_headings(Trench), *layout.TRENCH_EXTRAS], (_trench_row(project, t) for t in trenches)
    )
    texts[layout.PIPE_TYPES] = _plain_table(PipeType, project.pipe_types())
    texts[layout.FITTINGS] = csv_text(
        ["pipe", *_headings(Fitting)], ([t.id, *_row(f)] for t in trenches for f in t.fittings)
    )
    texts[layout.SETTINGS] = _plain_table(Settings, [project.settings])
    return texts


def _fields(cls: type) -> list[Field]:
    """A station's mode has no column: the cells that are filled tell it."""
    return [field for field in fields_of(cls).values() if field.name != "mode"]


def _headings(cls: type) -> list[str]:
    return [field.column for field in _fields(cls)]


def _row(record: Any) -> list[str]:
    fields = _fields(type(record))
    return [f.format(getattr(record, f.name)) if f.counts_for(record) else "" for f in fields]


def _plain_table(cls: type, records: Iterable[Any]) -> str:
    return csv_text(_headings(cls), map(_row, records))


def _trench_row(project: Project, trench: Trench) -> list[str]:
    """Blank fields are filled with the values that count, for other programs to read."""
    row, automatic = [], []
    for field in _fields(Trench):
        value = getattr(trench, field.name)
        if value is None and (value := project.automatic(trench, field.name)) is not None:
            automatic.append(field.column)
        row.append(field.format(value))
    return [
        *row,
        trench.pipe.series if trench.pipe else "",
        trench.pipe.size if trench.pipe else "",
        "; ".join(f"{exact(x)} {exact(y)}" for x, y in trench.bend_points),
        " ".join(automatic),
    ]
