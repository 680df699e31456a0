"""A question whose answer is one number."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QWidget

from trasse.model.errors import InputError
from trasse.model.fields import Number
from trasse.model.text import tr
from trasse_app.dialogs.base import Dialog
from trasse_app.widgets import column, label, row, set_style_property


def sentence(error: InputError) -> str:
    cause = str(error).rstrip(".")
    return f"{cause[:1].upper()}{cause[1:]}."


class NumberDialog(Dialog):
    def __init__(self, parent: QWidget, question: str, field: Number) -> None:
        super().__init__(parent)
        self._field = field
        self.value: float | None = None
        self.line, self.error = QLineEdit(), label(role="error", wrap=True)
        self.line.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.line.setAccessibleName(tr(field.label))
        self.line.returnPressed.connect(self.ok_button.click)
        entry = row(label(tr(field.label)), self.line, label(field.unit, "muted"), spacing=10)
        self.lay_out(column(label(question, wrap=True), entry, self.error, None, spacing=10))
        self.setMinimumWidth(380)
        self.line.setFocus()

    def apply(self) -> bool:
        """No mark is taken for granted, since 1.250 may be meant as 1250."""
        try:
            self.value = self._field.parse(self.line.text(), decimal_marks="")
        except InputError as error:
            self.error.setText(sentence(error))
            set_style_property(self.line, "invalid", True)
            self.line.setFocus()
        return self.value is not None


def ask_number(
    parent: QWidget, title: str, question: str, field: Number, text: str = ""
) -> float | None:
    dialog = NumberDialog(parent, question, field)
    dialog.setWindowTitle(title)
    dialog.line.setText(text)
    dialog.line.selectAll()
    dialog.exec()
    dialog.deleteLater()
    return dialog.value
