"""The state in which the meters were read, as a form and as a dialog."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from trasse.model.project import Project
from trasse.model.readings import ReadingSetup
from trasse.model.text import tr
from trasse_app.dialogs.base import Dialog
from trasse_app.document.document import Document
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Form
from trasse_app.widgets import column, label

STATE = ("sets_state", "load_case", "ambient_c")


class SetupForm(Form):
    """`project` follows what is entered."""

    edited = Signal()

    def __init__(self, project: Project, *names: str) -> None:
        super().__init__(entries_for(ReadingSetup, *names), self._take)
        self.project = project
        self.show_records(project, [project.reading_setup])

    def _take(self, _entry: Entry, records: list[Any]) -> None:
        self.project = replace(self.project, reading_setup=records[0])
        self.show_records(self.project, records)
        self.edited.emit()


class StateDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("State of the readings"))
        self._document, self.form = document, SetupForm(document.project, *STATE)
        text = tr(
            "Meters are seldom read at the design point. Their loads and flows, and the plants' "
            "supply and pressures, are put into a copy of the network. The design stays as it is."
        )
        self.lay_out(column(label(text, "muted", wrap=True), self.form, None, spacing=12))
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("x" * 62))

    def apply(self) -> bool:
        if not self.form.has_errors:
            self._document.edit(tr("Change the state of the readings"), self.form.project)
        return not self.form.has_errors
