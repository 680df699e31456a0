"""Fitting roughness and heat loss to the readings."""

from PySide6.QtWidgets import QCheckBox, QProgressBar, QWidget

from trasse.design.readings.fit_sheets import (
    fit_charts,
    fit_sheet,
    method_note,
    result_blocks,
    verdict_notes,
)
from trasse.design.readings.fitting import Fit, fit_readings
from trasse.design.readings.sheets import state_notes
from trasse.model.errors import TrasseError
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse_app.dialogs.base import Dialog
from trasse_app.dialogs.print_preview import preview_sheet
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob
from trasse_app.panels.sheet_view import BlocksView
from trasse_app.readings.setup_form import SetupForm
from trasse_app.widgets import (
    column,
    holding,
    label,
    push_button,
    row,
    scrolling,
    set_style_property,
)


class FitDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fit to the meters"))
        self._document, self._selected = document, document.selected(Kind.TRENCH)
        self.outcome: Fit | None = None
        self.form = SetupForm(document.project)
        self.only_selected = QCheckBox(
            tr("Only the selected trenches ({count})", count=len(self._selected))
        )
        self.only_selected.setEnabled(bool(self._selected))
        self.verdict = label(role="figure", wrap=True)
        self.blocks, self._state = BlocksView(), BlocksView()
        self.print_button = push_button(tr("Print…"), self._print)
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self._job = LatestJob(self)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self._job.progressed.connect(lambda share: self._progress.setValue(round(100 * share)))
        self.finished.connect(self._job.cancel)
        for signal in (self.form.edited, self.form.refused, self.only_selected.toggled):
            signal.connect(self._refresh)

        effect = tr(
            "Apply types the fitted heat loss u and roughness on each trench, as one undo step. "
            "They then stay when its size changes; empty the fields to go back to the catalogue's."
        )
        choices = column(self.form, self.only_selected, scrolling(self._state), spacing=12)
        choices.addWidget(label(effect, "muted", wrap=True))
        choices.setStretch(2, 1)
        side = holding(choices)
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 46))
        results = column(self.verdict, scrolling(self.blocks))
        results.setStretch(1, 1)
        self.ok_button.setText(tr("Apply"))
        self.lay_out(row(side, results, spacing=20), self.print_button, self._progress)
        self.fit(1180, 690)
        self._refresh()

    def _refresh(self) -> None:
        self._job.cancel()
        if self.form.has_errors:
            self._show(tr("Correct the marked value."))
            return
        project, chosen = (
            self.form.project,
            self._selected if self.only_selected.isChecked() else None,
        )
        self._show(tr("Working…"))
        self._progress.show()
        self._job.start(lambda progress: fit_readings(project, chosen, progress=progress))

    def _show(self, verdict: str, outcome: Fit | None = None, is_warning: bool = False) -> None:
        self.outcome = outcome
        self.verdict.setText(verdict)
        set_style_property(self.verdict, "role", "warning" if is_warning else "figure")
        self.blocks.show_blocks([*result_blocks(outcome), *fit_charts(outcome)] if outcome else ())
        notes = [*state_notes(outcome.before), method_note(outcome)] if outcome else []
        self._state.show_blocks(notes)
        self._progress.hide()
        self.print_button.setEnabled(outcome is not None)
        self.ok_button.setEnabled(outcome is not None and outcome.project != self._document.project)

    def _succeed(self, outcome: Fit) -> None:
        notes = verdict_notes(outcome)
        self._show("\n".join(n.text for n in notes), outcome, any(n.is_warning for n in notes))

    def _fail(self, error: BaseException) -> None:
        self._show("\n".join(str(error).splitlines()[:8]), is_warning=True)
        if not isinstance(error, TrasseError):
            raise error

    def _print(self) -> None:
        if self.outcome:
            preview_sheet(self, fit_sheet(self.outcome), self._document.project)

    def apply(self) -> bool:
        if self.outcome:
            self._document.edit(tr("Fit to the meters"), self.outcome.project)
        return self.outcome is not None
