"""The dialogs, as the menu and the property panel open them."""

from PySide6.QtWidgets import QWidget

from trasse_app.document.document import Document


def edit_types(document: Document, parent: QWidget) -> None:
    from trasse_app.stations.type_dialog import ConsumerTypeDialog

    dialog = ConsumerTypeDialog(document, parent)
    dialog.exec()
    dialog.deleteLater()


def edit_plants(document: Document, parent: QWidget) -> None:
    from trasse_app.stations.plant_dialog import PlantDialog

    dialog = PlantDialog(document, parent)
    dialog.exec()
    dialog.deleteLater()
