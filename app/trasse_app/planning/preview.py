"""A dialog that shows a proposal on a map before it becomes the project."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QProgressBar, QWidget

from trasse.design.proposal import Note, Proposal
from trasse.model.errors import Progress, TrasseError
from trasse.model.findings import Severity
from trasse.model.project import Project
from trasse.model.text import tr
from trasse_app import theme
from trasse_app.dialogs.base import Dialog
from trasse_app.document.document import Document
from trasse_app.document.jobs import LatestJob
from trasse_app.editor.colouring import ColourBy
from trasse_app.editor.draw_tools import PanTool
from trasse_app.editor.painting import draw_lines, pen
from trasse_app.editor.scene import Layers
from trasse_app.editor.view import MapView
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Form
from trasse_app.widgets import Item, column, holding, label, row

_MOST_MARKS = 500
_AROUND_M = 80.0


class _Map(MapView):
    """It can be moved and zoomed, but not edited. It rings the places of `notes`, and dashes the
    segments `dropped`."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.notes: Sequence[Note] = ()
        self.dropped = np.empty((0, 2, 2))
        self.use(PanTool)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        event.ignore()

    def paint_overlay(self, painter: QPainter) -> None:
        colours = theme.current()
        dashed = pen(colours.error, 1.5, Qt.PenStyle.DashLine)
        draw_lines(painter, self.camera.to_pixels(self.dropped), dashed)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for note in self.notes[:_MOST_MARKS]:
            painter.setPen(pen(colours.error if note.is_warning else colours.accent, 1.5))
            radius = 11 if note.is_warning else 6
            for place in note.places[:_MOST_MARKS]:
                if self.rect().toRectF().contains(pixel := self.camera.pixel(place)):
                    painter.drawEllipse(pixel, radius, radius)


class ProposalDialog(Dialog):
    """A subclass lays out its choices with `arrange`, and says in `work` what they lead to. Its
    title names the undo step."""

    options: Any
    form: Form

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self.proposal: Proposal | None = None
        self._scratch = Document(self)
        self._faded = tuple(replace(b, opacity=0.5 * b.opacity) for b in document.project.backdrops)
        self._is_fitted = False
        self._scratch.open(replace(document.project, backdrops=self._faded))
        self.map = _Map(self._scratch)
        self.verdict, self.notes = label(role="title", wrap=True), QListWidget()
        self.notes.setWordWrap(True)
        self.notes.setIconSize(QSize(16, 16))
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.notes.setFixedHeight(6 * self.fontMetrics().height())
        self.notes.currentRowChanged.connect(self._go_to)
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self._job = LatestJob(self)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self._job.progressed.connect(lambda share: self._progress.setValue(round(100 * share)))
        self.finished.connect(self._job.cancel)
        self.finished.connect(self._scratch.close)
        self.ok_button.setText(tr("Apply"))

    def offer(self, options: Any) -> Form:
        """A form for this record, which `options` follows."""
        self.options, self.form = options, Form(entries_for(type(options)), self._commit)
        self.form.show_records(self.document.project, [options])
        self.form.refused.connect(self.refresh)
        return self.form

    def arrange(self, colour_by: ColourBy, *choices: Item) -> None:
        side = holding(column(*choices))
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 46))
        frame = QFrame(frameShape=QFrame.Shape.StyledPanel)
        frame.setLayout(column(self.map))
        preview = column(self.verdict, frame, self.notes)
        preview.setStretchFactor(frame, 1)
        self.lay_out(row(side, preview, spacing=20), self._progress)
        self.fit(1180, 690)
        self.map.show_style(colour_by, Layers(grid=False, arrows=False, critical_path=False))
        self.map.zoom_to_fit()

    def work(self) -> Callable[[Progress], Proposal] | str:
        """It runs on a worker thread. A text instead says what is still to be chosen."""
        raise NotImplementedError

    def refresh(self) -> None:
        self._job.cancel()
        is_wrong = self.form.isEnabled() and self.form.has_errors
        work = tr("Correct the marked value.") if is_wrong else self.work()
        self._show(work if isinstance(work, str) else tr("Working…"))
        if isinstance(work, str):
            self._draw(self.document.project)
        else:
            self._progress.show()
            self._job.start(work)

    def apply(self) -> bool:
        if self.proposal is None:
            return False
        self.document.edit(self.windowTitle(), self.proposal.project)
        return True

    def _commit(self, _entry: Entry, records: list[Any]) -> None:
        self.options = records[0]
        self.form.show_records(self.document.project, records)
        self.refresh()

    def _show(self, verdict: str, notes: Sequence[Note] = ()) -> None:
        self.proposal = None
        self.ok_button.setEnabled(False)
        self._progress.hide()
        self.verdict.setText(verdict)
        self.notes.clear()
        for note in notes:
            severity = Severity.WARNING if note.is_warning else Severity.INFO
            self.notes.addItem(QListWidgetItem(theme.severity_icon(severity), note.text))
        self.notes.setVisible(bool(notes))
        self.map.notes = notes
        self.map.update()

    def _succeed(self, proposal: Proposal) -> None:
        self._show(proposal.summary, proposal.notes)
        self._draw(proposal.project)
        self.proposal = proposal
        self.ok_button.setEnabled(True)

    def _draw(self, after: Project) -> None:
        before = self.document.project
        gone = (trench for name, trench in before.trenches.items() if name not in after.trenches)
        segments = [pair for trench in gone for pair in pairwise(before.polyline(trench))]
        self.map.dropped = np.array(segments, float).reshape(-1, 2, 2)
        self._scratch.show(replace(after, backdrops=self._faded), ())
        if after is not before and not self._is_fitted:  # again, now that there is a legend
            self._is_fitted = True
            self.map.zoom_to_fit()

    def _fail(self, error: BaseException) -> None:
        verdict, *more = str(error).splitlines() or [repr(error)]
        self._show(verdict, [Note(line) for line in more])
        self._draw(self.document.project)
        if not isinstance(error, TrasseError):
            raise error

    def _go_to(self, number: int) -> None:
        if 0 <= number < len(self.map.notes) and (places := self.map.notes[number].places):
            self.map.look_through(self.map.camera.fitted(np.array(places), _AROUND_M))
