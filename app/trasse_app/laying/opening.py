"""The dialog, as the menu and the property panel open it."""

from PySide6.QtWidgets import QWidget

from trasse_app.document.document import Document


def edit_laying(document: Document, parent: QWidget) -> None:
    from trasse_app.laying.dialog import LayingDialog

    dialog = LayingDialog(document, parent)
    dialog.exec()
    dialog.deleteLater()
