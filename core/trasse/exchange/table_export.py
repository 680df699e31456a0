"""A project as network tables."""

from pathlib import Path

from trasse.exchange import layout
from trasse.exchange.own_rows import own_table
from trasse.exchange.rows import cells_of, fields_in_files, headings_of, plain_table
from trasse.exchange.sheets import csv_text, write_folder
from trasse.model.elements import Trench
from trasse.model.fitting import Fitting
from trasse.model.numbers import exact
from trasse.model.parts import PipeType
from trasse.model.project import CLASS_OF, Calculation, Project
from trasse.model.pumping import Pump
from trasse.model.refs import PUMPED, Kind
from trasse.model.settings import Settings
from trasse.model.size_reason import SizeReason


def write_tables(project: Project, folder: Path) -> None:
    write_folder(folder, table_texts(project))


def table_texts(project: Project) -> dict[str, str]:
    """The text of each file by its name."""
    trenches = project.trenches.values()
    texts = {
        layout.FILE_OF[kind]: plain_table(CLASS_OF[kind], project.of(kind).values())
        for kind in Kind
        if kind is not Kind.TRENCH
    }
    texts[layout.FILE_OF[Kind.TRENCH]] = csv_text(
        [*headings_of(Trench), *layout.TRENCH_EXTRAS], (_trench_row(project, t) for t in trenches)
    )
    texts[layout.PIPE_TYPES] = plain_table(PipeType, project.pipe_types())
    texts[layout.FITTINGS] = csv_text(
        ["pipe", *headings_of(Fitting)],
        ([t.id, *cells_of(f)] for t in trenches for f in t.fittings),
    )
    texts[layout.SIZE_REASONS] = csv_text(
        ["pipe", *headings_of(SizeReason)],
        ([t.id, *cells_of(t.size_reason)] for t in trenches if t.size_reason),
    )
    places = ((kind, place) for kind in PUMPED for place in project.of(kind).values())
    texts[layout.PUMPS] = csv_text(
        ["kind", "element", *headings_of(Pump)],
        ([kind.value, place.id, *cells_of(pump)] for kind, place in places for pump in place.pumps),
    )
    texts[layout.CALCULATIONS] = plain_table(Calculation, project.calculations)
    for name, file in layout.OWN_FILES.items():
        texts[file] = own_table(name, getattr(project.own, name))
    texts[layout.SETTINGS] = plain_table(Settings, [project.settings])
    return texts


def _trench_row(project: Project, trench: Trench) -> list[str]:
    """Blank fields are filled with the values that count, for other programs to read."""
    row, automatic = [], []
    for field in fields_in_files(Trench):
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
