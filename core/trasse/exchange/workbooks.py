"""What every reader of workbooks does first."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from trasse.exchange.sheets import HEADER_WITHIN_LINES
from trasse.model.errors import InputError
from trasse.model.files import LARGEST_FILE_BYTES
from trasse.model.project import check_element_count
from trasse.model.text import tr

_ROW_ENDS = (b"</v></c></row>", b"</is></c></row>")
_CHUNK_BYTES = 2**22


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Refuses what is beyond the limits before it is parsed, and words the parsers' failures."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > LARGEST_FILE_BYTES:
                text = tr("{file} unpacks to more than the limit of 1 GB.", file=path.name)
                raise InputError(text)
            for name in archive.namelist():
                with archive.open(name) as part:
                    chunks = iter(partial(part.read, _CHUNK_BYTES), b"")
                    rows = sum(chunk.count(end) for chunk in chunks for end in _ROW_ENDS)
                check_element_count(rows - HEADER_WITHIN_LINES)
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:  # the parsers of ZIP and XML each have errors of their own
        text = tr("{file} is no workbook that can be read: {why}.", file=path.name, why=error)
        raise InputError(text) from None
