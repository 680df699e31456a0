"""A project as network tables."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from trasse.exchange import layout
from trasse.exchange.own_rows import own_table
from trasse.exchange.rows import cells_of, fields_in_files, headings_of, plain_table
from trasse.exchange.sheets import csv_text, write_folder
from trasse.model.cases import LoadCase, Stop, ValveState
from trasse.model.elements import Trench
from trasse.model.fitting import Fitting
from trasse.model.maintenance import Maintenance
from trasse.model.numbers import exact
from trasse.model.parts import PipeType
from trasse.model.project import CLASS_OF, Calculation, Project
from trasse.model.pumping import Pump
from trasse.model.refs import PUMPED, Kind
from trasse.model.report import ReportSetup
from trasse.model.settings import Settings
from trasse.model.size_reason import SizeReason
from trasse.model.station_limits import StationLimits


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
    of_trenches = [([trench.id], trench) for trench in trenches]
    of_places = [([k.value, name], e) for k in PUMPED for name, e in project.of(k).items()]
    for file, columns, cls, owners, attribute in (
        (layout.FITTINGS, ["pipe"], Fitting, of_trenches, "fittings"),
        (layout.SIZE_REASONS, ["pipe"], SizeReason, of_trenches, "size_reason"),
        (layout.PUMPS, ["kind", "element"], Pump, of_places, "pumps"),
        (layout.MAINTENANCE, ["kind", "element"], Maintenance, of_places, "maintenance"),
        (
            layout.LIMITS,
            ["consumer"],
            StationLimits,
            _by("id", project.consumers.values()),
            "limits",
        ),
        (layout.CASE_VALVES, ["load_case"], ValveState, _by("name", project.cases), "valves"),
        (layout.ROUTES, ["route"], Stop, _by("name", project.routes), "stops"),
    ):
        rows = ([*key, *cells_of(part)] for key, o in owners for part in _parts(o, attribute))
        texts[file] = csv_text([*columns, *headings_of(cls)], rows)
    texts[layout.CASES] = plain_table(LoadCase, project.cases)
    texts[layout.REPORT] = plain_table(ReportSetup, [project.report])
    texts[layout.CALCULATIONS] = plain_table(Calculation, project.calculations)
    for name, file in layout.OWN_FILES.items():
        texts[file] = own_table(name, getattr(project.own, name))
    texts[layout.SETTINGS] = plain_table(Settings, [project.settings])
    return texts


def _by(key: str, owners: Iterable[Any]) -> list[tuple[list[str], Any]]:
    return [([getattr(owner, key)], owner) for owner in owners]


def _parts(owner: object, attribute: str) -> tuple[Any, ...]:
    held = getattr(owner, attribute, None) or ()
    return held if isinstance(held, tuple) else (held,)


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
