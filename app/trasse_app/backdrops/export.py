"""The map as it is shown, as a PNG, SVG or PDF file."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from trasse.model.errors import InputError
from trasse.model.files import replacing
from trasse.model.text import tr
from trasse_app.backdrops.underlay import blank_image
from trasse_app.editor.canvas import MapCanvas

_QUICKLY = 20
_SHARPNESS = 3.0
"""The pixels of a file for each of the map's, wherever there are pixels."""


class _Pdf(QPdfWriter):
    def devicePixelRatioF(self) -> float:
        """The map asks this to make its symbols. Qt itself does not see the override."""
        return _SHARPNESS


class _Svg(QSvgGenerator):
    devicePixelRatioF = _Pdf.devicePixelRatioF


def write_map(canvas: MapCanvas, path: Path) -> None:
    """The suffix picks the format."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    device = _device(canvas, path, buffer)
    with QPainter(device) as painter:
        painter.setClipRect(canvas.rect())
        canvas.paint_for_file(painter)
    if isinstance(device, QImage):
        writer = QImageWriter(buffer, b"png")
        writer.setCompression(_QUICKLY)
        writer.write(device.convertToFormat(QImage.Format.Format_RGB32))
    with replacing(path) as part:
        part.write_bytes(buffer.data().data())


def _device(canvas: MapCanvas, path: Path, buffer: QBuffer) -> QPaintDevice:
    """At the screen's resolution, so that lettering keeps its size."""
    suffix, dpi = path.suffix.casefold(), canvas.logicalDpiY()
    title = canvas.document.project.settings.title or tr("Map")
    if suffix == ".png":
        return blank_image(canvas.camera, _SHARPNESS)
    if suffix == ".svg":
        drawing = _Svg()
        drawing.setOutputDevice(buffer)
        drawing.setResolution(dpi)
        drawing.setSize(canvas.size())
        drawing.setViewBox(QRectF(canvas.rect()))
        drawing.setTitle(title)
        drawing.setDescription("Trasse")
        return drawing
    if suffix == ".pdf":
        document, size = _Pdf(buffer), QSizeF(canvas.size()) * 72 / dpi
        document.setResolution(dpi)
        exactly = QPageSize.SizeMatchPolicy.ExactMatch
        document.setPageSize(QPageSize(size, QPageSize.Unit.Point, "", exactly))
        document.setPageMargins(QMarginsF())
        document.setTitle(title)
        document.setCreator("Trasse")
        return document
    raise InputError(tr("{path}: the name must end in .pdf, .svg or .png.", path=path))
