"""The points of all series. They can be millions, so they go straight through the driver, and
what several series or variants have in common is stored once."""

from collections.abc import Iterable
from contextlib import closing
from itertools import count, pairwise, repeat

import numpy as np
from sqlalchemy import Connection

from trasse.model.series import Series
from trasse.storage.schema import SERIES_POINTS

Points = tuple[tuple[float, ...], tuple[float, ...]]
"""Times and values."""


def write_points(connection: Connection, series: Iterable[Series]) -> dict[Points, int]:
    """Gives the number under which each is stored."""
    distinct = dict.fromkeys((one.time_s, one.values) for one in series)
    numbers = dict(zip(distinct, count()))
    with closing(connection.connection.cursor()) as cursor:
        for (time_s, values), number in numbers.items():
            cursor.executemany(
                f"INSERT INTO {SERIES_POINTS.name} VALUES (NULL, ?, ?, ?)",
                zip(repeat(number), time_s, values),  # type: ignore[arg-type]
            )
    return numbers


def read_points(connection: Connection) -> dict[int, Points]:
    """By their numbers. Series with the same times share them."""
    with closing(connection.connection.cursor()) as cursor:
        cursor.execute(f"SELECT curve, time_s, value FROM {SERIES_POINTS.name} ORDER BY position")
        rows = np.fromiter(iter(cursor.fetchone, None), np.dtype("i8, f8, f8"))
    rows = rows[np.argsort(rows["f0"], kind="stable")]
    numbers, firsts = np.unique(rows["f0"], return_index=True)
    found, known = {}, dict[bytes, tuple[float, ...]]()
    for number, (first, end) in zip(numbers.tolist(), pairwise([*firsts, len(rows)]), strict=True):
        time_s, values = rows["f1"][first:end], rows["f2"][first:end]
        if (key := time_s.tobytes()) not in known:
            known[key] = tuple(time_s.tolist())
        found[number] = known[key], tuple(values.tolist())
    return found
