"""The logo of the title page, as a picture and as the text that the project keeps."""

import base64
from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter, QPainter

from trasse.model.errors import InputError
from trasse.model.report import MOST_LOGO_CHARACTERS
from trasse.model.text import tr

_LARGEST = QSize(1200, 600)


def _read(device: QIODevice | str) -> QImage | None:
    reader = QImageReader(device)
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    if reader.format().data() not in (b"png", b"jpeg"):
        return None
    image = reader.read()
    return None if image.isNull() else image


def logo_image(text: str) -> QImage | None:
    """None if there is none, or if its data are damaged."""
    buffer = QBuffer()
    buffer.setData(QByteArray.fromBase64(text.encode()))
    return _read(buffer) if text else None


def logo_text(path: Path) -> str:
    """The picture on white, made smaller until the project can keep it."""
    if (image := _read(str(path))) is None:
        raise InputError(tr("{path} cannot be read as a PNG or JPEG picture.", path=path))
    size = image.size().boundedTo(_LARGEST)
    while True:
        fitted = (
            image.size().scaled(size, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1))
        )
        flat = QImage(fitted, QImage.Format.Format_RGB32)
        flat.fill(Qt.GlobalColor.white)
        smaller = image.scaled(fitted, mode=Qt.TransformationMode.SmoothTransformation)
        with QPainter(flat) as painter:
            painter.drawImage(flat.rect(), smaller)
        for kind, quality in ((b"png", -1), (b"jpeg", 88)):
            buffer = QBuffer()
            writer = QImageWriter(buffer, kind)
            writer.setQuality(quality)
            is_written, text = writer.write(flat), base64.b64encode(buffer.data().data()).decode()
            if is_written and len(text) <= MOST_LOGO_CHARACTERS:
                return text
        size *= 0.8
