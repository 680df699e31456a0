"""The design report and the plan, from the window."""

import threading
from dataclasses import replace

from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from driver import answer, choose, fill, name_file, press, save_sheet, text_of
from trasse.model.report import ReportSetup
from trasse_app.dialogs.report import ReportDialog
from trasse_app.document import document as document_module


def ready(planner, dialog):
    planner.qtbot.waitUntil(lambda: dialog.pages is not None)
    return len(dialog.preview.leaves)


def test_a_planner_sets_up_a_report_saves_it_undoes_and_reopens(estate, tmp_path):
    logo, path = QImage(60, 20, QImage.Format.Format_RGB32), tmp_path / "report.pdf"
    logo.fill(Qt.GlobalColor.red)
    logo.save(str(tmp_path / "logo.png"))
    (tmp_path / "notes.png").write_text("no picture")
    before = estate.project

    def set_up(dialog):
        assert dialog.minimumSizeHint().width() < 1366 and dialog.minimumSizeHint().height() < 700
        whole = ready(estate, dialog)
        for name in ("maintenance", "pumps"):
            press(dialog.sections[name])
        assert ready(estate, dialog) < whole
        fill(dialog.names_form.editors["client"], "<b>x</b>")
        for _ in range(2):
            press(dialog.logo_button)
            estate.activate(dialog)
        QTest.keyClick(dialog.preview, Qt.Key.Key_End)
        assert dialog.preview.page == ready(estate, dialog) - 1
        press(number := dialog.data_form.editors["number"])
        QTest.keyClicks(number, "P-007")  # and straight on to the button
        press(dialog.save_button)

    refused = name_file(tmp_path / "notes.png"), answer("OK", "cannot be read")
    with estate.dialogs(set_up, *refused, name_file(tmp_path / "logo.png"), name_file(path)):
        estate.keys("Ctrl+Shift+P")
    title_page, text = PdfReader(path).pages[0], text_of(path)
    assert len(title_page.images) == 1
    assert "P-007" in title_page.extract_text() and "<b>x</b>" in title_page.extract_text()
    assert "Bill of materials" in text and "Pressure maintenance:" not in text

    after = estate.project
    assert replace(after.report, logo="") == ReportSetup("P-007", pumps=False, maintenance=False)
    estate.keys("Ctrl+Z")
    assert estate.project == before
    estate.keys("Ctrl+Shift+Z")
    estate.save_and_reopen(tmp_path / "estate.trasse")
    assert estate.project.report == after.report


def test_a_printer_gets_every_page_and_cancel_keeps_nothing(estate, tmp_path):
    counts, path = [], tmp_path / "printed.pdf"

    def print_it(dialog):
        counts.append(ready(estate, dialog))
        dialog.printer.setOutputFileName(str(path))  # never a real printer
        press(dialog.print_button)

    def give_up(dialog):
        press(dialog.sections["plan"])
        press(dialog.cancel_button)

    with estate.dialogs(print_it, lambda _: estate.keys("Return")):
        estate.keys("Ctrl+Shift+P")
    with estate.dialogs(give_up):
        estate.keys("Ctrl+Shift+P")
    assert [len(PdfReader(path).pages)] == counts
    assert estate.document.undo_stack.count() == 0


def test_the_plan_prints_alone_on_large_paper(estate, tmp_path):
    save, name = save_sheet(tmp_path / "plan.pdf")

    def on_a1(preview):
        choose(preview.paper, "A1")
        save(preview)

    with estate.dialogs(on_a1, name):
        estate.keys("Ctrl+Alt+P")
    assert "Scale on A1" in text_of(tmp_path / "plan.pdf")


def test_stale_or_failed_results_cannot_be_printed(estate, monkeypatch):
    document, may_finish, solve = estate.document, threading.Event(), document_module.outcome_of
    dialog = ReportDialog(document, {}, estate.window)
    ready(estate, dialog)

    def slowly(*arguments):
        may_finish.wait(20)
        return solve(*arguments)

    def nothing_prints():
        with estate.dialogs():
            estate.keys("Ctrl+Shift+P", "Ctrl+Alt+P")
            QApplication.processEvents()
        assert not (dialog.save_button.isEnabled() or dialog.print_button.isEnabled())
        assert not dialog.preview.leaves

    monkeypatch.setattr(document_module, "outcome_of", slowly)
    document.edit("No plant", replace(estate.project, plants={}))
    nothing_prints()
    assert "out of date" in dialog.problem.text()
    may_finish.set()
    assert estate.result is None
    nothing_prints()
    assert str(document.failure) in dialog.problem.text()
    estate.keys("Ctrl+Z")
    assert ready(estate, dialog) and dialog.save_button.isEnabled()
    dialog.reject()
