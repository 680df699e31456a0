"""The devices that pages go to: printer, PDF, SVG and PNG."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPaintDevice,
    QPainter,
    QPdfWriter,
)
from PySide6.QtSvg import QSvgGenerator

from trasse.model.errors import InputError
from trasse.model.files import replacing
from trasse.model.text import tr
from trasse_app.printing.canvas import UNITS_PER_MM, Canvas

PAPERS = {"A4": QPageSize.PageSizeId.A4, "A3": QPageSize.PageSizeId.A3}
_MM_PER_INCH = 25.4
_PNG_DPI = 200

Page = Callable[[Canvas], None]


@dataclass(frozen=True)
class Pages:
    """`lay_out` takes the paper's name, width and height."""

    title: str
    is_landscape: bool
    lay_out: Callable[[str, float, float], Sequence[Page]]

    def page_layout(self, paper: str) -> QPageLayout:
        turned = (
            QPageLayout.Orientation.Landscape
            if self.is_landscape
            else QPageLayout.Orientation.Portrait
        )
        return QPageLayout(QPageSize(PAPERS[paper]), turned, QMarginsF())

    def size_mm(self, paper: str) -> tuple[float, float]:
        size = QPageSize(PAPERS[paper]).size(QPageSize.Unit.Millimeter)
        return (size.height(), size.width()) if self.is_landscape else (size.width(), size.height())


def paint_on(device: QPaintDevice, pages: Pages, paper: str) -> None:
    """Fill the device with each page, scaled down if its paper is smaller."""
    width_mm, height_mm = pages.size_mm(paper)
    laid_out = pages.lay_out(paper, width_mm, height_mm)
    if len(laid_out) > 1 and not isinstance(device, QPagedPaintDevice):
        raise InputError(
            tr("This has {count} pages, which only a PDF can hold.", count=len(laid_out))
        )
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(tr("The printer or file cannot be written to."))
    try:
        scale = min(device.width() / width_mm, device.height() / height_mm)
        painter.scale(scale, scale)
        canvas = Canvas(painter, width_mm, height_mm)
        for number, page in enumerate(laid_out):
            if number and isinstance(device, QPagedPaintDevice):
                device.newPage()
            canvas.fill(QRectF(0, 0, width_mm, height_mm), "#ffffff")
            page(canvas)
    finally:
        painter.end()


def write_pages(pages: Pages, path: Path, paper: str) -> None:
    """The suffix picks the format."""
    write = FORMATS.get(path.suffix.casefold())
    if write is None:
        raise InputError(tr("{path}: the name must end in .pdf, .svg or .png.", path=path))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    write(buffer, pages, paper)
    with replacing(path) as part:
        part.write_bytes(buffer.data().data())


def _pdf(buffer: QBuffer, pages: Pages, paper: str) -> None:
    writer = QPdfWriter(buffer)
    writer.setPageLayout(pages.page_layout(paper))
    writer.setTitle(pages.title)
    writer.setCreator("Trasse")
    paint_on(writer, pages, paper)


def _svg(buffer: QBuffer, pages: Pages, paper: str) -> None:
    size = QSize(*(round(mm * UNITS_PER_MM) for mm in pages.size_mm(paper)))
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(round(_MM_PER_INCH * UNITS_PER_MM))
    generator.setSize(size)
    generator.setViewBox(QRectF(0, 0, size.width(), size.height()))
    generator.setTitle(pages.title)
    generator.setDescription("Trasse")
    paint_on(generator, pages, paper)


def _png(buffer: QBuffer, pages: Pages, paper: str) -> None:
    size = QSize(*(round(mm * _PNG_DPI / _MM_PER_INCH) for mm in pages.size_mm(paper)))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)  # no coloured fringes on text
    image.fill(Qt.GlobalColor.white)
    paint_on(image, pages, paper)
    image.setDotsPerMeterX(round(_PNG_DPI / _MM_PER_INCH * 1000))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    QImageWriter(buffer, b"png").write(image.convertToFormat(QImage.Format.Format_RGB32))


FORMATS: dict[str, Callable[[QBuffer, Pages, str], None]] = {
    ".pdf": _pdf,
    ".svg": _svg,
    ".png": _png,
}
