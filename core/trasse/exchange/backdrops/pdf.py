"""A page of a PDF as a picture."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from threading import Lock
from typing import Any

import pypdfium2

from trasse.exchange.backdrops.pictures import loose_picture
from trasse.exchange.backdrops.pixels import encoded, shrinkage
from trasse.model.backdrop import Backdrop
from trasse.model.errors import InputError
from trasse.model.files import read_bytes
from trasse.model.text import tr

_PIXELS_PER_POINT = 300 / 72
_ONE_AT_A_TIME = Lock()  # PDFium is not safe for threads


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    try:
        with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(read_bytes(path))) as document:
            yield document
    except pypdfium2.PdfiumError as error:
        cause = str(error).rstrip(".")
        text = tr("{file} is no PDF that can be read: {why}.", file=path.name, why=cause)
        raise InputError(text) from None


def page_count(path: Path) -> int:
    with _opened(path) as document:
        return len(document)


def read_page(path: Path, name: str, number: int) -> Backdrop:
    """The first page has the number 1."""
    with _opened(path) as document:
        if not 1 <= number <= len(document):
            raise InputError(tr("{file} has no page {page}.", file=path.name, page=number))
        if len(document) > 1:
            name = tr("{name}, page {page}", name=name, page=number)
        page = document[number - 1]
        scale = min(_PIXELS_PER_POINT, 1 / shrinkage(*page.get_size()))
        with closing(page.render(scale, rev_byteorder=True)) as bitmap:
            bands = bitmap.to_numpy().transpose(2, 0, 1)[:3].copy()
    return loose_picture(name, encoded(bands), bands.shape[2], bands.shape[1])
