"""Where map tiles come from."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QSpinBox

from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse_app.backdrops.tile_store import DEEPEST_ZOOM, TileSource
from trasse_app.dialogs.base import Dialog
from trasse_app.widgets import column, label

if TYPE_CHECKING:
    from trasse_app.editor.view import MapView


class TileDialog(Dialog):
    def __init__(self, view: "MapView") -> None:
        super().__init__(view)
        self.setWindowTitle(tr("Map tiles"))
        self._tiles, source = view.tiles, view.tiles.source
        self.is_on = QCheckBox(tr("&Show map tiles"))
        self.is_on.setChecked(source.is_on)
        self.address = QLineEdit(source.address, placeholderText="https://…/{z}/{x}/{y}.png")
        self.attribution = QLineEdit(source.attribution, maxLength=200)
        self.attribution.setPlaceholderText(tr("The credit that the provider asks for"))
        self.deepest = QSpinBox(minimum=1, maximum=DEEPEST_ZOOM, value=source.deepest)
        self.error = label(role="error", wrap=True)
        form = QFormLayout()
        form.addRow(tr("&Address"), self.address)
        form.addRow(tr("A&ttribution"), self.attribution)
        form.addRow(tr("&Highest zoom level"), self.deepest)
        about = tr(
            "The server learns which area you look at; mind its terms of use. This choice is "
            "kept on this computer, and not in the project."
        )
        self.lay_out(column(self.is_on, form, label(about, "muted", True), self.error, spacing=10))
        self.resize(560, self.heightForWidth(560))
        self.address.setFocus()

    def apply(self) -> bool:
        texts = self.address.text().strip(), self.attribution.text().strip()
        source = TileSource(self.is_on.isChecked(), *texts, self.deepest.value())
        try:
            source.check()
        except InputError as error:
            self.error.setText(str(error))
            return False
        source.save()
        self._tiles.use(source)
        return True
