"""Tables of text as spreadsheets write them: the one place that decodes and splits CSV."""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from trasse.model.errors import InputError
from trasse.model.files import replacing, write_failure
from trasse.model.numbers import decimal_marks_in
from trasse.model.text import tr

HEADER_WITHIN_LINES = 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Sheet:
    """`rows` hold each row's number in the file and its cells by heading, without empty ones."""

    name: str
    headings: list[str]
    rows: list[tuple[int, dict[str, str]]]
    decimal_marks: str


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 and UTF-32 are recognised; anything else is taken as Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and re.search(b"\xc3[\x80-\xbf]", data):
                place = tr(
                    "{file}, row {row}", file=name, row=data.count(b"\n", 0, error.start) + 1
                )
                raise InputError(
                    f"{place}: {tr('this row is not UTF-8, but others are.')}"
                ) from None
            continue
        if "\0" not in text:
            return text
    raise InputError(tr("{file}: this is not a text file.", file=name))


def parse_sheet(
    text: str, name: str, key: str, numeric: Collection[str], faults: list[str]
) -> Sheet:
    """The header is the first row with the heading `key`; titles above it are passed over."""
    lines = io.StringIO(text.rstrip("\x1a"), newline="").readlines()
    first, delimiter = _find_header(lines, name, key)
    reader = csv.reader(lines[first:], delimiter=delimiter, skipinitialspace=True, strict=False)
    headings = [_heading(cell) for cell in next(reader)]
    for heading in sorted({h for h in headings if h and headings.count(h) > 1}):
        faults.append(tr("{file}: the column {column} is there twice.", file=name, column=heading))
    rows = []
    try:
        for cells in reader:
            number = first + reader.line_num
            cells = [cell.strip() for cell in cells]
            place = tr("{file}, row {row}", file=name, row=number)
            if any(cells[len(headings) :]):
                advice = tr("Put text or numbers that contain “{mark}” in quotes.", mark=delimiter)
                faults.append(f"{place}: {tr('more cells than the header has columns.')} {advice}")
            elif any(cells) and any(headings[len(cells) :]):
                faults.append(f"{place}: {tr('fewer cells than the header has columns.')}")
            elif any(cells):
                rows.append((number, {h: c for h, c in zip(headings, cells, strict=False) if c}))
    except csv.Error as error:
        place = tr("{file}, row {row}", file=name, row=first + reader.line_num)
        raise InputError(f"{place}: {error}.") from None
    numbers = {cell for _, cells in rows for h, cell in cells.items() if h in numeric}
    numbers.update([word for cell in numbers if ";" in cell for word in re.split(r"[; ]+", cell)])
    return Sheet(name, headings, rows, decimal_marks_in(numbers, "." if delimiter == "," else ""))


def least_rows(text: str) -> int:
    """A quick count of the filled rows, which errs on the low side."""
    filled = re.finditer(r"[^\s,;|\"][^\r\n]*", text)
    return max(0, sum(1 for _ in filled) - HEADER_WITHIN_LINES)


def _heading(cell: str) -> str:
    return re.sub(r"[\s-]+", "_", cell.strip().casefold())


def _find_header(lines: Sequence[str], name: str, key: str) -> tuple[int, str]:
    for number, line in enumerate(lines[:HEADER_WITHIN_LINES]):
        for delimiter in sorted(",;\t|", key=line.count, reverse=True):
            if key in (_heading(cell.strip().strip('"')) for cell in line.split(delimiter)):
                return number, delimiter
    raise InputError(tr("{file}: no header row with the column {column}.", file=name, column=key))


def csv_text(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(headings)
    writer.writerows(rows)
    return text.getvalue()


def write_folder(folder: Path, texts: Mapping[str, str]) -> None:
    """No file is replaced before all are written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(folder, error.strerror) from None
    with ExitStack() as stack:
        for name, text in texts.items():
            stack.enter_context(replacing(folder / name)).write_bytes(text.encode())
