"""A workbook that Trasse wrote, after its way through a spreadsheet program."""

import json
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import openpyxl

from trasse.exchange import workbooks
from trasse.exchange.formats.manifest import Manifest, damaged
from trasse.exchange.formats.reading import Found, Reading
from trasse.exchange.formats.recognition import MANIFEST_SHEET, SERIES_SHEET
from trasse.exchange.formats.tables import Cell, input_fields
from trasse.exchange.layers import Layer
from trasse.exchange.series_import import series_in
from trasse.exchange.sheets import HEADER_WITHIN_LINES
from trasse.model.errors import InputError
from trasse.model.project import Project
from trasse.model.text import tr

_SERIES = "time_series"
_Rows = list[dict[int, Cell]]
"""The filled cells of each row of a sheet, by the number of their column."""


def read(path: Path) -> Project:
    with workbooks.reading(path):
        sheets = _sheets(path)
    try:
        pieces = (str(row[0])[1:-1] for row in sheets.pop(MANIFEST_SHEET) if row)
        data = json.loads("".join(pieces))
    except (LookupError, ValueError, RecursionError):
        raise damaged(path.name) from None
    manifest = Manifest.read(data, path.name)
    series = sheets.pop(next((t for t in sheets if _table_name(t) == _SERIES), ""), [])
    found = {
        _table_name(title): _found(
            f"{path.name}: {title}", rows, input_fields()[_table_name(title)]
        )
        for title, rows in sheets.items()
    }
    project = Reading(found, manifest, path.name).project()
    return _with_series(project, series, path.name)


def _with_series(project: Project, rows: _Rows, file: str) -> Project:
    filled = {number: row for number, row in enumerate(rows, 1) if row}
    if len(filled) < 2:
        return project
    columns: dict[str, Sequence[Cell]] = {}
    for column, heading in filled.pop(min(filled)).items():
        name = f"{heading} #{column + 1}" if str(heading) in columns else str(heading)
        columns[name] = [row.get(column) for row in filled.values()]
    layer = Layer(file, SERIES_SHEET, list(filled), columns)
    return replace(project, series=series_in([layer], project).series)


def _table_name(title: str) -> str:
    return "_".join(title.casefold().split())


def _sheets(path: Path) -> dict[str, _Rows]:
    """A formula counts by its saved value. One that has none stays as its text, and is refused."""
    known, sheets, with_formulas = (
        (MANIFEST_SHEET, _SERIES, *input_fields()),
        dict[str, _Rows](),
        [],
    )
    with path.open("rb") as file:
        for sheet in openpyxl.load_workbook(file, read_only=True, keep_links=False).worksheets:
            if _table_name(sheet.title) in known and _fill(
                sheets.setdefault(sheet.title, []), sheet
            ):
                with_formulas.append(sheet.title)
        if with_formulas:
            values = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            for title in with_formulas:
                _fill(sheets[title], values[title])
    return sheets


def _fill(rows: _Rows, sheet: Any) -> bool:
    """Puts the sheet's cells over those in `rows`, and tells whether it has formulas."""
    has_formulas = False
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows()):
        if number == len(rows):
            rows.append({})
        for column, cell in enumerate(cells):
            if cell.value is not None:
                rows[number][column] = _value(cell)
                has_formulas |= cell.data_type == "f"
            elif cell.data_type == "str":
                rows[number].pop(column, None)
    return has_formulas


def _value(cell: Any) -> Cell:
    """A percentage becomes text, so that 95 % is never read as 0.95 %."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(getattr(value, "text", value))
    return f"{value * 100:g} %" if "%" in cell.number_format else float(value)


def _found(title: str, rows: _Rows, known: Collection[str]) -> Found:
    """The header is the row with the most column names, and the lower of two with as many."""

    def names(row: int) -> tuple[int, int]:
        return len({str(cell).strip().casefold() for cell in rows[row].values()} & {*known}), row

    count, first = max(map(names, range(min(len(rows), HEADER_WITHIN_LINES))), default=(0, 0))
    if count < min(2, len(known)):
        raise InputError(tr("{file}: the row with the column names is missing.", file=title))
    filled = sorted({column for row in rows[first:] for column in row})
    header = {c: str(rows[first].get(c, "")).strip() or f"#{c + 1}" for c in filled}
    numbered = enumerate(rows[first + 1 :], first + 2)
    cells: list[Any] = [(n, {header[c]: cell for c, cell in row.items()}) for n, row in numbered]
    return Found(title, list(header.values()), cells)
