"""The sheet as it will be printed or saved."""

from PySide6.QtCore import QSettings
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewWidget
from PySide6.QtWidgets import QComboBox, QDialog, QPushButton, QWidget

from trasse.design.sheet import Sheet
from trasse.model.errors import InputError
from trasse.model.settings import Settings
from trasse.model.text import tr
from trasse_app.dialogs.messages import complain
from trasse_app.dialogs.paths import choose_target
from trasse_app.printing.output import PAPERS, Pages, paint_on, write_pages
from trasse_app.printing.sheet_pages import sheet_pages
from trasse_app.widgets import column, label, primary_button, row, tool_button


def last_paper() -> str:
    paper = str(QSettings().value("paper", ""))
    return paper if paper in PAPERS else next(iter(PAPERS))


def export_sheet(parent: QWidget, pages: Pages) -> bool:
    kinds = {".pdf": tr("PDF document"), ".svg": tr("SVG drawing"), ".png": tr("PNG picture")}
    path = choose_target(parent, tr("Save the sheet"), pages.title, kinds)
    try:
        if path:
            write_pages(pages, path, last_paper())
    except InputError as error:
        complain(parent, tr("The sheet was not saved."), error)
        return False
    return path is not None


def preview_sheet(parent: QWidget, sheet: Sheet, settings: Settings) -> None:
    dialog = PrintPreview(sheet_pages(sheet, settings), parent)
    dialog.exec()
    dialog.deleteLater()


class PrintPreview(QDialog):
    def __init__(self, pages: Pages, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Print: {title}", title=pages.title))
        self._pages = pages
        self.printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        self.printer.setFullPage(True)
        self.printer.setDocName(pages.title)
        self.paper = QComboBox()
        self.paper.addItems(list(PAPERS))
        self.paper.setCurrentText(last_paper())
        self.printer.setPageLayout(pages.page_layout(last_paper()))
        self.preview = QPrintPreviewWidget(self.printer)
        if not pages.is_landscape:
            self.preview.fitToWidth()
        self.preview.paintRequested.connect(self._paint)
        self.paper.currentTextChanged.connect(self._change_paper)
        self.print_button = primary_button(tr("&Print…"))
        self.save_button = QPushButton(tr("&Save as PDF, SVG or PNG…"))
        close = QPushButton(tr("Close"))
        zoom = [
            tool_button(tr("Zoom out"), lambda: self.preview.zoomOut(1.3)),
            tool_button(tr("Zoom in"), lambda: self.preview.zoomIn(1.3)),
        ]
        self.print_button.setDefault(True)
        self.print_button.clicked.connect(self._print)
        self.save_button.clicked.connect(self._save)
        close.clicked.connect(self.reject)
        buttons = row(
            label(tr("Paper")), self.paper, *zoom, None, close, self.save_button, self.print_button
        )
        self.setLayout(column(self.preview, buttons, margin=12, spacing=10))
        self.resize(parent.size() * 0.9)
        self.print_button.setFocus()

    def _paint(self, printer: QPrinter) -> None:
        paint_on(printer, self._pages, self.paper.currentText())

    def _change_paper(self, paper: str) -> None:
        QSettings().setValue("paper", paper)
        self.printer.setPageLayout(self._pages.page_layout(paper))
        self.preview.updatePreview()

    def _save(self) -> None:
        if export_sheet(self, self._pages):
            self.accept()

    def _print(self) -> None:
        if QPrintDialog(self.printer, self).exec():
            try:
                self._paint(self.printer)
            except InputError as error:
                complain(self, tr("The sheet was not printed."), error)
            else:
                self.accept()
