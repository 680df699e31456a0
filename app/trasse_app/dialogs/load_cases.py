"""The project's load cases, solved while they are edited."""

from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from trasse.design.case_study import comparison
from trasse.model.cases import LoadCase, Override
from trasse.model.equipment import ValveKind
from trasse.model.errors import InputError, Progress, TrasseError
from trasse.model.project import Project
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.steady.results import Result
from trasse.steady.solve import solve
from trasse_app.dialogs.base import Dialog
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.findings import FindingList
from trasse_app.panels.forms import Combo, Form
from trasse_app.panels.sheet_view import GridView
from trasse_app.widgets import column, holding, label, push_button, row, scrolling

_STATES = (None, False, True)


class LoadCaseDialog(Dialog):
    """The table's first row is the design. `shown` are the cases that the diagram is to draw."""

    def __init__(self, document: Document, shown: frozenset[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Load cases"))
        self._document, self.shown = document, shown
        self.cases = list(document.project.cases)
        self._outcomes: dict[LoadCase, Result | TrasseError] = {}
        self.table, self.findings = GridView(units_below=True), FindingList()
        self.form = Form(entries_for(LoadCase), self._commit)
        self.drawn = QCheckBox(tr("Draw it in the pressure &diagram"))
        self.valves: dict[str, Combo] = {}
        valves = QFormLayout()
        for valve in document.project.valves.values():
            if valve.type is ValveKind.SHUT_OFF:
                self.valves[valve.id] = combo = Combo()
                designed = tr("As designed: closed") if valve.closed else tr("As designed: open")
                combo.addItems([designed, tr("Open"), tr("Closed")])
                combo.activated.connect(self._commit_valves)
                valves.addRow(label(valve.id), combo)
        heading = [label(tr("Shut-off valves"), "section")] * bool(self.valves)
        self._inputs = holding(column(self.form, self.drawn, *heading, valves))
        self._hint = label(
            tr(
                "The design is the project as it is drawn. A load case differs from it in load, "
                "temperatures or valves. Add one, or choose one in the table."
            ),
            "muted",
            wrap=True,
        )
        left = scrolling(holding(column(self._hint, self._inputs, None)))
        left.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 46))
        self.add_button = push_button(tr("&Add"), self._add, "plus")
        self.delete_button = push_button(tr("De&lete"), self._delete)
        right = column(
            self.table, label(tr("Findings of the chosen case"), "section"), self.findings
        )
        self.lay_out(row(left, right, spacing=18), self.add_button, self.delete_button)
        self.fit(1180, 600)
        self._job = LatestJob(self)
        self._job.succeeded.connect(self._take)
        self._job.failed.connect(self._fail)
        self.finished.connect(self._job.cancel)
        self.drawn.clicked.connect(self._switch_drawn)
        self.form.refused.connect(lambda: self.ok_button.setEnabled(False))
        self.table.selectionModel().selectionChanged.connect(lambda: self._show_case(afresh=True))
        document.calculated.connect(self._update)
        self._list(min(len(self.cases), 1))

    @property
    def _number(self) -> int:
        """Of the chosen case; -1 for the design."""
        rows = self.table.selectionModel().selectedRows()
        return rows[0].row() - 1 if rows else -1

    def _all_outcomes(self) -> list[tuple[str, Result | TrasseError | None]]:
        design = (tr("Design"), self._document.result or self._document.failure)
        return [design, *((case.name, self._outcomes.get(case)) for case in self.cases)]

    def _list(self, chosen_row: int) -> None:
        self.table.show_grid(comparison(self._all_outcomes()))
        self.table.selectRow(chosen_row)
        self._update()

    def _update(self) -> None:
        """Cases are solved one after the other."""
        self.table.update_rows(comparison(self._all_outcomes()))
        self._show_case()
        self._outcomes = {case: got for case, got in self._outcomes.items() if case in self.cases}
        if waiting := [case for case in self.cases if case not in self._outcomes]:
            self._job.start(partial(_solved, self._document.project, waiting[0]))

    def _take(self, solved: tuple[LoadCase, Result | TrasseError]) -> None:
        self._outcomes[solved[0]] = solved[1]
        self._update()

    def _fail(self, error: BaseException) -> None:
        raise error

    def _show_case(self, afresh: bool = False) -> None:
        chosen = self.cases[self._number :][:1] if self._number >= 0 else []
        self._inputs.setVisible(bool(chosen))
        self._hint.setVisible(not chosen)
        self.delete_button.setEnabled(bool(chosen))
        self.form.show_records(self._document.project, chosen, afresh)
        self.ok_button.setEnabled(not self.form.has_errors)
        for case in chosen:
            self.drawn.setChecked(case.name in self.shown)
            closed = {override.element: override.parsed for override in case.overrides}
            for name, combo in self.valves.items():
                combo.setCurrentIndex(_STATES.index(closed.get(name)))
        outcome = self._all_outcomes()[self._number + 1][1]
        reason = None if isinstance(outcome, Result) else str(outcome or tr("Calculating…"))
        self.findings.show_findings(outcome.findings if outcome else (), reason)

    def _commit(self, _entry: Entry | None, cases: list[Any]) -> None:
        before, after = self.cases[self._number], cases[0]
        if after.name != before.name and any(case.name == after.name for case in self.cases):
            raise InputError(tr("the name “{id}” is already taken", id=after.name))
        if before.name in self.shown:
            self.shown = self.shown - {before.name} | {after.name}
        self.cases[self._number] = after
        self._update()

    def _commit_valves(self) -> None:
        states = ((name, _STATES[combo.currentIndex()]) for name, combo in self.valves.items())
        valves = tuple(
            Override(Kind.VALVE, name, "closed", str(closed))
            for name, closed in states
            if closed is not None
        )
        self._commit(None, [replace(self.cases[self._number], overrides=valves)])

    def _switch_drawn(self) -> None:
        self.shown ^= {self.cases[self._number].name}

    def _add(self) -> None:
        names = (tr("Part load") + (f" {number}" if number > 1 else "") for number in count(1))
        name = next(name for name in names if all(case.name != name for case in self.cases))
        self.cases.append(LoadCase(name, 0.5))
        self.shown |= {name}
        self._list(len(self.cases))
        self.form.editors["name"].setFocus()

    def _delete(self) -> None:
        number = self._number
        self.table.clearSelection()
        del self.cases[number]
        self._list(min(number + 1, len(self.cases)))

    def apply(self) -> bool:
        if not self.form.has_errors:
            project = replace(self._document.project, cases=tuple(self.cases))
            self._document.edit(tr("Change load cases"), project)
        return not self.form.has_errors


def _solved(
    project: Project, case: LoadCase, progress: Progress
) -> tuple[LoadCase, Result | TrasseError]:
    try:
        return case, solve(replace(project, cases=(case,)), case.name, progress=progress)
    except TrasseError as error:
        return case, error
