"""Series from and to the files that the user chooses."""

from PySide6.QtWidgets import QWidget

from trasse.exchange.series_export import write_series
from trasse.exchange.series_import import SUFFIXES, ImportedSeries, read_series
from trasse.model.errors import InputError
from trasse.model.project import Project
from trasse.model.text import tr
from trasse_app.dialogs.messages import complain
from trasse_app.dialogs.paths import choose_file, choose_target
from trasse_app.document.jobs import wait_for


def import_series(parent: QWidget, project: Project) -> ImportedSeries | None:
    patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
    path = choose_file(parent, tr("Import series"), f"{tr('Series and weather')} ({patterns})")
    if path is None:
        return None
    try:
        return wait_for(parent, tr("Reading…"), lambda: read_series(path, project), True)
    except InputError as error:
        complain(parent, tr("The series were not imported."), error)
        return None


def export_series(parent: QWidget, project: Project) -> None:
    try:
        if path := choose_target(parent, tr("Export series"), "series", {".csv": tr("CSV table")}):
            wait_for(parent, tr("Writing…"), lambda: write_series(project, path), False)
    except InputError as error:
        complain(parent, tr("The series were not exported."), error)
