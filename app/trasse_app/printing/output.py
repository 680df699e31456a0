"""The devices that a sheet goes to: printer, PDF, SVG and PNG."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QImage,
    QImageWriter,
    QPageLayout,
    QPageSize,
    QPaintDevice,
    QPainter,
    QPdfWriter,
)
from PySide6.QtSvg import QSvgGenerator

from trasse.design.profile import Profile
from trasse.model.errors import InputError
from trasse.model.files import replacing
from trasse.model.text import tr
from trasse_app.printing.canvas import UNITS_PER_MM, Canvas
from trasse_app.printing.diagram_sheet import paint_sheet

PAPERS = {"A4": QPageSize.PageSizeId.A4, "A3": QPageSize.PageSizeId.A3}
_MM_PER_INCH = 25.4
_PNG_DPI = 200


def page_layout(paper: str) -> QPageLayout:
    return QPageLayout(QPageSize(PAPERS[paper]), QPageLayout.Orientation.Landscape, QMarginsF())


def _size_mm(paper: str) -> tuple[float, float]:
    size = QPageSize(PAPERS[paper]).size(QPageSize.Unit.Millimeter)
    return size.height(), size.width()


def paint_on(device: QPaintDevice, profile: Profile, paper: str) -> None:
    """Fill the device with the sheet, scaled down if its paper is smaller."""
    width_mm, height_mm = _size_mm(paper)
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(tr("The printer or file cannot be written to."))
    try:
        scale = min(device.width() / width_mm, device.height() / height_mm)
        painter.scale(scale, scale)
        canvas = Canvas(painter, width_mm, height_mm)
        canvas.fill(QRectF(0, 0, width_mm, height_mm), "#ffffff")
        paint_sheet(canvas, profile, paper)
    finally:
        painter.end()


def write_sheet(profile: Profile, path: Path, paper: str) -> None:
    """The suffix picks the format."""
    write = FORMATS.get(path.suffix.casefold())
    if write is None:
        raise InputError(tr("{path}: a diagram's name ends in .pdf, .svg or .png.", path=path))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    write(buffer, profile, paper)
    with replacing(path) as part:
        part.write_bytes(buffer.data().data())


def _pdf(buffer: QBuffer, profile: Profile, paper: str) -> None:
    writer = QPdfWriter(buffer)
    writer.setPageLayout(page_layout(paper))
    writer.setTitle(profile.result.project.settings.title or tr("Pressure diagram"))
    writer.setCreator("Trasse")
    paint_on(writer, profile, paper)


def _svg(buffer: QBuffer, profile: Profile, paper: str) -> None:
    size = QSize(*(round(mm * UNITS_PER_MM) for mm in _size_mm(paper)))
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(round(_MM_PER_INCH * UNITS_PER_MM))
    generator.setSize(size)
    generator.setViewBox(QRectF(0, 0, size.width(), size.height()))
    generator.setTitle(tr("Pressure diagram"))
    generator.setDescription("Trasse")
    paint_on(generator, profile, paper)


def _png(buffer: QBuffer, profile: Profile, paper: str) -> None:
    size = QSize(*(round(mm * _PNG_DPI / _MM_PER_INCH) for mm in _size_mm(paper)))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)  # no coloured fringes on text
    image.fill(Qt.GlobalColor.white)
    paint_on(image, profile, paper)
    image.setDotsPerMeterX(round(_PNG_DPI / _MM_PER_INCH * 1000))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    QImageWriter(buffer, b"png").write(image.convertToFormat(QImage.Format.Format_RGB32))


FORMATS: dict[str, Callable[[QBuffer, Profile, str], None]] = {
    ".pdf": _pdf,
    ".svg": _svg,
    ".png": _png,
}
