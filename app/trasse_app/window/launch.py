"""Run the window."""

import signal
import sys
import traceback
from types import TracebackType

from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtWidgets import QApplication

from trasse.model.errors import TrasseError
from trasse.model.text import tr
from trasse_app.dialogs.messages import complain
from trasse_app.window.main_window import MainWindow


def run(application: QApplication, source: str | None) -> None:
    # Qt objects must not be freed on a worker thread, so cycles are collected from a timer.
    collector = GarbageCollector()
    window = MainWindow()
    is_complaining = False

    def show_error(
        _kind: type[BaseException], error: BaseException, _trace: TracebackType | None
    ) -> None:
        nonlocal is_complaining
        if is_complaining:
            return
        is_complaining = True
        if isinstance(error, TrasseError):
            window.workspace.refuse(error)
        else:
            headline = tr(
                "Something went wrong in Trasse. Your work is still open; please save it."
            )
            complain(window, headline, repr(error), "".join(traceback.format_exception(error)))
        is_complaining = False

    sys.excepthook = show_error
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # unsaved work is then recovered, as after a crash
    window.show()
    if not window.files.offer_recovery() and source:
        window.files.open(source)
    application.exec()
    collector.timer.stop()
