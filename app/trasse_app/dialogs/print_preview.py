"""The sheet as it will be printed or saved."""

from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from functools import partial

from PySide6.QtCore import QSettings, Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QComboBox, QDialog, QProgressDialog, QPushButton, QWidget

from trasse.design.sheet import Sheet
from trasse.model.errors import InputError, Progress
from trasse.model.project import Project
from trasse.model.text import mark, tr
from trasse_app.dialogs.messages import complain
from trasse_app.dialogs.paths import choose_target
from trasse_app.printing.output import Pages, paint_on, write_pages
from trasse_app.printing.page_view import PageView
from trasse_app.printing.sheet_pages import sheet_pages
from trasse_app.widgets import Item, column, label, primary_button, row, tool_button

_KINDS = {".pdf": mark("PDF document"), ".svg": mark("SVG drawing"), ".png": mark("PNG picture")}
_PATIENCE_MS = 500


def _setting(papers: Sequence[str]) -> str:
    """A plan's large paper is remembered apart from that of the sheets."""
    return "plan_paper" if "A0" in papers else "paper"


def _last_paper(papers: Sequence[str]) -> str:
    paper = str(QSettings().value(_setting(papers), ""))
    return paper if paper in papers else papers[0]


def _with_progress(parent: QWidget, failure: str, work: Callable[[Progress], None]) -> bool:
    """Whether the work came to its end. Painting needs the GUI thread."""
    dialog = QProgressDialog(tr("Writing the pages…"), tr("Cancel"), 0, 1000, parent)
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setMinimumDuration(_PATIENCE_MS)

    def report(share: float) -> None:
        if dialog.wasCanceled():
            raise CancelledError
        dialog.setValue(int(1000 * share))

    try:
        try:
            work(report)
        finally:
            dialog.reset()
            dialog.deleteLater()
    except CancelledError:
        return False
    except InputError as error:
        complain(parent, failure, error)
        return False
    return True


def export_sheet(parent: QWidget, pages: Pages, suffixes: Sequence[str] = tuple(_KINDS)) -> bool:
    kinds = {suffix: tr(_KINDS[suffix]) for suffix in suffixes}
    path = choose_target(parent, tr("Save the sheet"), pages.title, kinds)
    return path is not None and _with_progress(
        parent,
        tr("The sheet was not saved."),
        partial(write_pages, pages, path, _last_paper(pages.papers)),
    )


def print_sheet(parent: QWidget, pages: Pages, printer: QPrinter) -> bool:
    paper = _last_paper(pages.papers)
    printer.setFullPage(True)
    printer.setDocName(pages.title)
    printer.setPageLayout(pages.page_layout(paper))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    is_done = bool(dialog.exec()) and _with_progress(
        parent, tr("The sheet was not printed."), partial(paint_on, printer, pages, paper)
    )
    if not is_done:
        printer.abort()
    dialog.deleteLater()
    return is_done


def preview_sheet(parent: QWidget, sheet: Sheet, project: Project) -> None:
    dialog = PrintPreview(sheet_pages(sheet, project), parent)
    dialog.exec()
    dialog.deleteLater()


def paper_choice(papers: Sequence[str]) -> QComboBox:
    """What is chosen here is what `export_sheet` and `print_sheet` use."""
    choice = QComboBox()
    choice.setAccessibleName(tr("Paper"))
    choice.addItems(papers)
    choice.setCurrentText(_last_paper(papers))
    choice.currentTextChanged.connect(lambda paper: QSettings().setValue(_setting(papers), paper))
    return choice


def view_controls(view: PageView, paper: QComboBox) -> list[Item]:
    place = label(role="muted")

    def show_place() -> None:
        text = tr("Page {page} of {count}", page=view.page + 1, count=len(view.leaves))
        place.setText(text if len(view.leaves) > 1 else "")

    view.moved.connect(show_place)
    return [
        label(tr("Paper")),
        paper,
        tool_button(tr("Zoom out"), lambda: view.zoom(-1)),
        tool_button(tr("Zoom in"), lambda: view.zoom(1)),
        place,
    ]


class PrintPreview(QDialog):
    def __init__(self, pages: Pages, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Print: {title}", title=pages.title))
        self._pages = pages
        self.printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        self.paper, self.preview = paper_choice(pages.papers), PageView()
        self.paper.currentTextChanged.connect(self._show)
        self.print_button = primary_button(tr("&Print…"))
        self.save_button = QPushButton(tr("&Save as PDF, SVG or PNG…"))
        close = QPushButton(tr("Close"))
        self.print_button.setDefault(True)
        self.print_button.clicked.connect(self._print)
        self.save_button.clicked.connect(self._save)
        close.clicked.connect(self.reject)
        controls = view_controls(self.preview, self.paper)
        buttons = row(*controls, None, close, self.save_button, self.print_button)
        self.setLayout(column(self.preview, buttons, margin=12, spacing=10))
        self.resize(parent.window().size() * 0.9)
        self.print_button.setFocus()
        self._show(self.paper.currentText())

    def _show(self, paper: str) -> None:
        self.preview.show_leaves(self._pages.leaves(paper))

    def _save(self) -> None:
        if export_sheet(self, self._pages):
            self.accept()

    def _print(self) -> None:
        if print_sheet(self, self._pages, self.printer):
            self.accept()
