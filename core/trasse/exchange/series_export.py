"""Series as one table: a column of times, and one for each."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from trasse.exchange.series_import import heading_for
from trasse.exchange.sheets import csv_text
from trasse.model.files import replacing
from trasse.model.numbers import exact
from trasse.model.project import Project
from trasse.model.series import TIME, Series


def series_headings(project: Project) -> list[str]:
    return [TIME.column, *(heading_for(one, project) for one in project.series)]


def series_rows(series: Sequence[Series]) -> Iterator[Sequence[str]]:
    """In the units of the headings. A cell is empty where its series has no point, and a time has
    two rows where a series jumps."""
    axes = {time_s: _numbered(time_s) for time_s in {one.time_s for one in series}}
    rows = np.unique(np.concatenate([np.empty(0, complex), *axes.values()]))
    columns: list[Iterable[str]] = [map(exact, rows.real.tolist())]
    for one in series:
        cells = np.full(len(rows), "", object)
        texts = {value: one.course.field.format(value) for value in set(one.values)}
        cells[np.searchsorted(rows, axes[one.time_s])] = [texts[value] for value in one.values]
        columns.append(cells.tolist())
    return zip(*columns, strict=True)


def _numbered(time_s: Sequence[float]) -> np.ndarray:
    """Each time, with how often it came before as its imaginary part, by which ties are sorted."""
    times = np.array(time_s, float)
    return np.asarray(times + 1j * (np.arange(len(times)) - np.searchsorted(times, times)))


def series_csv(project: Project) -> str:
    return csv_text(series_headings(project), series_rows(project.series))


def write_series(project: Project, path: Path) -> None:
    """With a column of dates too, if the series have a start."""
    headings, rows = series_headings(project), series_rows(project.series)
    if start := project.year_setup.start:
        headings.insert(0, "date")
        rows = ((_stamp(start, float(row[0])), *row) for row in rows)
    with replacing(path) as part:
        part.write_bytes(csv_text(headings, rows).encode("utf-8-sig"))


def _stamp(start: datetime, time_s: float) -> str:
    return (start + timedelta(seconds=time_s)).isoformat(" ", "seconds")
