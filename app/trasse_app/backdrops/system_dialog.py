"""The project's coordinate system."""

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtWidgets import QComboBox, QRadioButton

from trasse.exchange.backdrops import systems
from trasse.model import coordinates
from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse_app.backdrops.number_dialog import sentence
from trasse_app.dialogs.base import Dialog
from trasse_app.document.jobs import wait_for
from trasse_app.widgets import column, label, set_style_property

if TYPE_CHECKING:
    from trasse_app.editor.view import MapView

_USUAL = (25832, 25833, 4647, 5650, 31466, 31467, 31468, 31469, 2056, 31254, 31255, 31256, 28992)
_PARTING = " – "


class SystemDialog(Dialog):
    def __init__(self, view: "MapView") -> None:
        super().__init__(view)
        self.setWindowTitle(tr("Coordinate system"))
        self._view, self._project = view, view.document.project
        self._site, own = systems.site_of(self._project), self._project.settings.crs
        self.choice, self.verdict = QComboBox(editable=True, maxVisibleItems=16), label(wrap=True)
        self.choice.setAccessibleName(tr("Coordinate system"))
        self.choice.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.choice.setMinimumWidth(480)
        self.choice.addItem(tr("Local coordinates"), "")
        for name in dict.fromkeys(filter(None, (own, *(f"EPSG:{code}" for code in _USUAL)))):
            with suppress(InputError):  # a project file may name anything
                code = name + _PARTING if len(name) < 20 else ""
                self.choice.addItem(code + coordinates.title(name), name)
        self.choice.setCurrentIndex(max(self.choice.findData(own), 0))
        self.convert = QRadioButton(tr("&Convert: network and backdrops keep their place on earth"))
        self.assign = QRadioButton(tr("&Assign: the coordinates are in this system already"))
        self.convert.setEnabled(bool(own))
        (self.convert if own else self.assign).setChecked(True)
        self.verdict.setMinimumHeight(3 * self.fontMetrics().height())
        about = tr("Choose one, or type its EPSG code. Its metres must be true at your site.")
        parts = (label(about, wrap=True), self.choice, self.convert, self.assign, self.verdict)
        self.lay_out(column(*parts, None, spacing=8))
        self.choice.currentTextChanged.connect(self._judge)
        self.convert.toggled.connect(self._judge)
        self._judge()
        self.choice.setFocus()

    @property
    def _name(self) -> str:
        text = self.choice.currentText().strip()
        if (row := self.choice.findText(text)) >= 0:
            return str(self.choice.itemData(row))
        code = text.partition(_PARTING)[0]
        return f"EPSG:{code}" if code.isdigit() else code

    def _judge(self) -> None:
        try:
            self._say(self._outcome(), "muted")
        except InputError as error:
            self._say(sentence(error), "error")

    def _say(self, text: str, role: str) -> None:
        self.verdict.setText(text)
        set_style_property(self.verdict, "role", role)
        self.ok_button.setEnabled(role != "error")

    def _outcome(self) -> str:
        if not (name := self._name):
            return tr("Plain metres with no place on earth, and so without map tiles.")
        if len(name) < 2000 and "[" not in name and ":" not in name:
            raise InputError(tr("write the system's code, such as EPSG:25832"))
        source = self._project.settings.crs if self.convert.isChecked() else ""
        systems.checked_system(self._site, source, name)
        if not len(self._site):
            return tr("{system}.", system=coordinates.title(name))
        middle = np.array([systems.middle_of(self._site)])
        ((east, north),) = coordinates.converted(middle, source or name, coordinates.DEGREES)
        return tr(
            "{system}. The project lies at latitude {north:.4f}°, longitude {east:.4f}°.",
            system=coordinates.title(name),
            north=north,
            east=east,
        )

    def apply(self) -> bool:
        name = self._name
        if name == self._project.settings.crs:
            return True
        change = (
            systems.converted_project if name and self.convert.isChecked() else systems.assigned
        )
        try:
            project = wait_for(self, tr("Converting…"), partial(change, self._project, name), True)
        except InputError as error:
            self._say(sentence(error), "error")
            return False
        if project:
            self._view.document.edit(tr("Change coordinate system"), project)
            if name and not len(self._site):
                self._view.look_through(self._view.camera.fitted(systems.home_of(name), 100.0))
        return project is not None
