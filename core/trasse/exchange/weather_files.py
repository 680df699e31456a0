"""The air temperature in EnergyPlus weather files and in the German test reference years."""

from collections.abc import Sequence
from pathlib import Path

from trasse.exchange.layers.layer import Cell, Layer
from trasse.exchange.sheets import decode
from trasse.model.errors import InputError
from trasse.model.files import read_bytes
from trasse.model.text import tr

SUFFIXES = (".epw", ".dat")
_EPW_HEADER_LINES, _EPW_COLUMNS, _EPW_MISSING = 8, (1, 2, 3, 6), "99.9"
_TRY_COLUMNS = ("MM", "DD", "HH", "t")
_YEAR, _LEAP_YEAR = 2001, 2004
"""The months of a typical year come from several, so they are put into one of these."""


def read(path: Path) -> Layer:
    lines = decode(read_bytes(path), path.name).splitlines()
    is_epw = path.suffix.casefold() == ".epw"
    first, columns = (_EPW_HEADER_LINES, _EPW_COLUMNS) if is_epw else _try_layout(lines, path)
    rows: dict[int, list[str]] = {}
    faults = []
    for number, line in enumerate(lines[first:], first + 1):
        if len(cells := line.split("," if is_epw else None)) > max(columns):
            rows[number] = [cells[column].strip() for column in columns]
        elif line.strip():
            place = tr("{file}, row {row}", file=path.name, row=number)
            faults.append(f"{place}: {tr('this is no row of a weather file.')}")
    if not rows:
        raise InputError(tr("{file} holds no hourly weather.", file=path.name))
    is_leap = any((month.lstrip("0"), day) == ("2", "29") for month, day, *_ in rows.values())
    year = _LEAP_YEAR if is_leap else _YEAR
    found: dict[str, Sequence[Cell]] = {
        "date": [f"{year}-{month}-{day} {hour}:00" for month, day, hour, _ in rows.values()],
        "outdoor_c": [None if row[3] == _EPW_MISSING else row[3] for row in rows.values()],
    }
    return Layer(path.name, path.stem, list(rows), found, decimal_marks=".", faults=faults[:20])


def _try_layout(lines: Sequence[str], path: Path) -> tuple[int, tuple[int, ...]]:
    """Its headings stand above a line of stars."""
    for number, line in enumerate(lines[1:], 1):
        if line.startswith("***") and {*_TRY_COLUMNS} <= {*(words := lines[number - 1].split())}:
            return number + 1, tuple(map(words.index, _TRY_COLUMNS))
    raise InputError(tr("{file} is no test reference year of the DWD.", file=path.name))
