"""The choice of the load case that the window shows."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox

from trasse.model.text import tr
from trasse_app.document.document import Document
from trasse_app.widgets import set_style_property, tip


class CaseSelector(QComboBox):
    """Its last entry leads to the load cases' dialog."""

    edit_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(tr("Load case"))
        self.setToolTip(tip(tr("The load case that map, tables and findings show.")))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 15))
        self.activated.connect(self._choose)
        document.changed.connect(self._list)
        self._list()

    def _list(self) -> None:
        names, case = [case.name for case in self._document.project.cases], self._document.case
        texts = [tr("Design"), *names, tr("Load cases…")]
        if texts != [self.itemText(i) for i in range(self.count())]:
            self.clear()
            self.addItems(texts)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        self.setCurrentIndex(names.index(case) + 1 if case else 0)
        set_style_property(self, "marked", bool(case))

    def _choose(self, number: int) -> None:
        if number == self.count() - 1:
            self._list()
            self.edit_wanted.emit()
        else:
            self._document.choose_case(self.itemText(number) if number else "")
