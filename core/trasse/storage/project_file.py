"""Save a project as one SQLite file, and load it."""

import sqlite3
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, NullPool, Table, create_engine, func, select
from sqlalchemy.exc import SQLAlchemyError

from trasse.model.consumer_type import ConsumerType
from trasse.model.errors import InputError
from trasse.model.fields import fields_of
from trasse.model.files import read_bytes, replacing, write_failure
from trasse.model.parts import PipeType
from trasse.model.project import (
    CLASS_OF,
    ROW_CLASS,
    SETUPS,
    OwnRows,
    Project,
    check_element_count,
)
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.storage import schema

_ROWS_AT_ONCE = 20_000


@contextmanager
def _connect(path: Path, mode: str) -> Iterator[Connection]:
    def open_file() -> sqlite3.Connection:
        connection = sqlite3.connect(f"{path.resolve().as_uri()}?mode={mode}", uri=True)
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA trusted_schema = OFF")
        return connection

    with create_engine("sqlite://", creator=open_file, poolclass=NullPool).begin() as connection:
        yield connection


def write_project(project: Project, path: Path) -> None:
    """A kill or a full disk leaves the previous file whole."""
    try:
        with replacing(path) as part, _connect(part, "rw") as connection:
            for pragma in (
                "journal_mode = MEMORY",  # the file is new, and is thrown away on failure
                "synchronous = OFF",  # it is synced once, before it takes the old one's place
                f"application_id = {schema.APPLICATION_ID}",
                f"user_version = {schema.FORMAT}",
            ):
                connection.exec_driver_sql(f"PRAGMA {pragma}")
            schema.METADATA.create_all(connection)
            _write(connection, project)
    except SQLAlchemyError as error:
        raise write_failure(path, _cause(error)) from None


def _cause(error: Exception) -> object:
    return getattr(error, "orig", error)


def _write(connection: Connection, project: Project) -> None:
    def insert(table: Table, rows: Iterable[Sequence[object]]) -> None:
        names, batch = table.columns.keys(), []
        for position, row in enumerate(rows):
            batch.append(dict(zip(names, (position, *row), strict=True)))
            if len(batch) == _ROWS_AT_ONCE:
                connection.execute(table.insert(), batch)
                batch = []
        if batch:
            connection.execute(table.insert(), batch)

    def values(cls: type, records: Iterable[object]) -> Iterable[Sequence[object]]:
        get = attrgetter(*fields_of(cls))
        return map(get, records) if len(fields_of(cls)) > 1 else ([get(r)] for r in records)

    pipes = {pipe: position for position, pipe in enumerate(project.pipe_types())}
    trenches = project.trenches.values()
    for name, table in schema.SINGLES.items():
        insert(table, values(SETUPS[name], [getattr(project, name)]))
    insert(schema.CONSUMER_TYPES, values(ConsumerType, project.consumer_types))
    insert(schema.VIEW, project.view.items())
    insert(schema.PIPE_TYPES, values(PipeType, pipes))
    for kind, table in schema.ELEMENTS.items():
        rows = values(CLASS_OF[kind], project.of(kind).values())
        if kind is Kind.TRENCH:
            rows = ((*row, t.pipe and pipes[t.pipe]) for row, t in zip(rows, trenches, strict=True))
        if kind is Kind.CONSUMER:
            names = (c.template and c.template.name for c in project.consumers.values())
            rows = ((*row, name) for row, name in zip(rows, names, strict=True))
        insert(table, rows)
    insert(schema.BEND_POINTS, ((t.id, *point) for t in trenches for point in t.bend_points))
    for table, kind, attribute, cls, is_single in schema.PARTS:
        held = ((name, getattr(element, attribute)) for name, element in project.of(kind).items())
        parts = ((name, [some] if is_single else some) for name, some in held if some)
        insert(table, ((name, *row) for name, some in parts for row in values(cls, some)))
    for name, table in schema.OWN.items():
        insert(table, values(ROW_CLASS[name], getattr(project.own, name)))
    for name, (table, cls) in schema.RECORDS.items():
        insert(table, values(cls, getattr(project, name)))
    for name, (table, cls, items, item_cls, attribute) in schema.LISTS.items():
        owners = getattr(project, name)
        insert(table, values(cls, owners))
        rows = ((o.name, *row) for o in owners for row in values(item_cls, getattr(o, attribute)))
        insert(items, rows)


def read_project(path: Path) -> Project:
    """The file is opened read-only, and so left alone whatever it turns out to be."""
    header = read_bytes(path, 100)
    if not header.startswith(b"SQLite format 3\0"):
        raise InputError(tr("{path} is not a Trasse project.", path=path))
    if len(header) == 100 and int.from_bytes(header[68:72]) != schema.APPLICATION_ID:
        raise InputError(
            tr("{path} is another program's database, not a Trasse project.", path=path)
        )
    if (version := int.from_bytes(header[60:64])) > schema.FORMAT:
        raise InputError(
            tr(
                "{path} was saved by a newer Trasse, in format {version}; this one reads format "
                "{known}. Update Trasse to open it.",
                path=path,
                version=version,
                known=schema.FORMAT,
            )
        )
    try:
        with _connect(path, "ro") as connection:
            _check(connection)
            return _read(connection)
    except (SQLAlchemyError, ValueError, LookupError, TypeError) as error:
        raise InputError(
            tr("{path} is damaged and was not opened: {why}.", path=path, why=_cause(error))
        ) from None


def _check(connection: Connection) -> None:
    if connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar() != "ok":
        raise InputError(tr("the database fails its integrity check"))
    stored = connection.exec_driver_sql("SELECT name FROM sqlite_master WHERE type = 'table'")
    if missing := set(schema.METADATA.tables) - set(stored.scalars()):
        raise InputError(tr("the table {table} is missing", table=min(missing)))
    if broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise InputError(
            tr(
                "a row of {table} refers to {other} that do not exist",
                table=broken[0],
                other=broken[2],
            )
        )
    counts = (select(func.count()).select_from(table) for table in schema.ELEMENTS.values())
    check_element_count(sum(connection.execute(count).scalar_one() for count in counts))


def _read(connection: Connection) -> Project:
    def rows(table: Table) -> Iterable[Sequence[Any]]:
        return connection.execute(select(table).order_by(table.c.position))

    def make(table: Table, position: int, cls: type, *values: Any, **more: Any) -> Any:
        try:
            return cls(*(sys.intern(v) if isinstance(v, str) else v for v in values), **more)
        except InputError as error:
            raise InputError(f"{table.name}, {tr('position')} {position}: {error}") from None

    def records(table: Table, cls: type) -> dict[int, Any]:
        return {at: make(table, at, cls, *values) for at, *values in rows(table)}

    pipes = records(schema.PIPE_TYPES, PipeType)
    templates = {t.name: t for t in records(schema.CONSUMER_TYPES, ConsumerType).values()}
    held = {kind: defaultdict[str, dict[str, Any]](dict) for kind in Kind}

    def hold(kind: Kind, name: str, attribute: str, part: object) -> None:
        held[kind][name][attribute] = (*held[kind][name].get(attribute, ()), part)

    for _, trench, x_m, y_m in rows(schema.BEND_POINTS):
        hold(Kind.TRENCH, trench, "bend_points", (x_m, y_m))
    for table, kind, attribute, cls, is_single in schema.PARTS:
        for at, name, *values in rows(table):
            if is_single:
                held[kind][name][attribute] = make(table, at, cls, *values)
            else:
                hold(kind, name, attribute, make(table, at, cls, *values))
    elements = []
    for kind, table in schema.ELEMENTS.items():
        for at, *values in rows(table):
            if kind is Kind.TRENCH and values[-1] is not None:
                values[-1] = pipes[values[-1]]
            if kind is Kind.CONSUMER and (name := values.pop()) is not None:
                held[kind][values[0]]["template"] = templates[name]
            elements.append(
                make(table, at, CLASS_OF[kind], *values, **held[kind].get(values[0], {}))
            )
    whole: dict[str, Any] = {"consumer_types": tuple(templates.values())}
    whole |= {name: tuple(records(*held_in).values()) for name, held_in in schema.RECORDS.items()}
    for name, table in schema.SINGLES.items():
        if len(found := list(records(table, SETUPS[name]).values())) != 1:
            raise InputError(tr("the table {table} must have one row", table=table.name))
        whole[table.name] = found[0]
    for name, (table, cls, items, item_cls, attribute) in schema.LISTS.items():
        owned = defaultdict[str, list[Any]](list)
        for at, owner, *values in rows(items):
            owned[owner].append(make(items, at, item_cls, *values))
        whole[name] = tuple(
            make(table, at, cls, *values, **{attribute: tuple(owned[values[0]])})
            for at, *values in rows(table)
        )
    view = {str(name): str(value) for _, name, value in rows(schema.VIEW)}
    own = OwnRows(*(tuple(records(t, ROW_CLASS[name]).values()) for name, t in schema.OWN.items()))
    bare = Project(own=own, view=view, **whole)
    return bare.with_elements(elements)
