"""The state in which the meters were read, as a form and as a dialog."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from trasse.model.fields import fields_of
from trasse.model.project import Project
from trasse.model.readings import ReadingSetup
from trasse.model.text import tr
from trasse_app.dialogs.base import Dialog
from trasse_app.document.document import Document
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Form
from trasse_app.widgets import column, label

STATE = ("sets_state", "load_case", "ambient_c")


class _CaseEntry(Entry):
    def __init__(self) -> None:
        super().__init__(fields_of(ReadingSetup)["load_case"])
        self.is_choice = True

    def text(self, record: Any) -> str:
        return str(record.load_case or tr("Design"))

    def options(self, project: Project, record: Any) -> list[str]:
        return [tr("Design"), *(case.name for case in project.cases if not case.at_rest)]

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        return {"load_case": text if any(case.name == text for case in project.cases) else ""}


class SetupForm(Form):
    """`project` follows what is entered."""

    edited = Signal()

    def __init__(self, project: Project, *names: str) -> None:
        entries = entries_for(ReadingSetup, *names)
        super().__init__(
            [_CaseEntry() if e.field.name == "load_case" else e for e in entries], self._take
        )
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
