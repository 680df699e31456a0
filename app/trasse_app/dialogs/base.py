"""A dialog with OK and Cancel, in which Enter in a field only ends the entry."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QLayout, QPushButton, QWidget

from trasse.model.text import tr
from trasse_app.widgets import Item, column, primary_button, row


class Dialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.ok_button, self.cancel_button = primary_button(tr("OK")), QPushButton(tr("Cancel"))
        self.ok_button.clicked.connect(self._finish)
        self.cancel_button.clicked.connect(self.reject)

    def lay_out(self, body: QLayout, *buttons: Item) -> None:
        """`buttons` stand at the bottom left."""
        foot = row(*buttons, None, self.cancel_button, self.ok_button)
        self.setLayout(column(body, foot, margin=14, spacing=12))
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)

    def fit(self, width: int, height: int) -> None:
        self.resize(
            QSize(width, height)
            .boundedTo(self.screen().availableSize() * 0.95)
            .expandedTo(QSize(800, 560))
        )

    def apply(self) -> bool:
        """Whether the dialog may close."""
        return True

    def _finish(self) -> None:
        self.ok_button.setFocus()  # takes over a half-typed value
        if self.apply():
            self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.ok_button.click()
        elif isinstance(focus := self.focusWidget(), QPushButton):
            focus.click()
