"""The tables of a project file. Their columns are the model's declared fields, in SI units."""

from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Enum,
    Float,
    ForeignKey,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)
from sqlalchemy.types import TypeEngine

from trasse.model import fields
from trasse.model.elements import Consumer, Node, Plant, Trench
from trasse.model.parts import Fitting, PipeType
from trasse.model.refs import Kind
from trasse.model.settings import Settings

APPLICATION_ID = int.from_bytes(b"TRSE")
FORMAT = 1

METADATA = MetaData()


def _sql_type(field: fields.Field) -> TypeEngine[Any]:
    if isinstance(field, fields.Number):
        return Integer() if field.whole else Float()
    if isinstance(field, fields.Choice):
        members = list(field.options)
        values = [member.value for member in members]
        return Enum(type(members[0]), values_callable=lambda _: values, native_enum=False)
    return Boolean() if isinstance(field, fields.Flag) else Text()


def _column_name(field_name: str) -> str:
    return f"{field_name}_node" if field_name in ("start", "end") else field_name


def _columns(cls: type) -> list[Column[Any]]:
    return [
        Column(
            _column_name(name),
            _sql_type(field),
            *([ForeignKey("nodes.id")] if name in ("node", "start", "end") else []),
            nullable=bool(field.blank),
            unique=name == "id",
        )
        for name, field in fields.fields_of(cls).items()
    ]


def _table(name: str, *columns: Any) -> Table:
    """`position` keeps the order of the rows."""
    return Table(name, METADATA, Column("position", Integer, primary_key=True), *columns)


def _of_trench() -> Column[Any]:
    return Column("trench", Text, ForeignKey("trenches.id"), nullable=False)


SETTINGS = _table("settings", *_columns(Settings))
VIEW = _table(
    "view_state",
    Column("name", Text, nullable=False),
    Column("value", Text, nullable=False),
    UniqueConstraint("name"),
)
PIPE_TYPES = _table("pipe_types", *_columns(PipeType))
ELEMENTS = {
    Kind.NODE: _table("nodes", *_columns(Node)),
    Kind.TRENCH: _table(
        "trenches", *_columns(Trench), Column("pipe", Integer, ForeignKey("pipe_types.position"))
    ),
    Kind.CONSUMER: _table("consumers", *_columns(Consumer)),
    Kind.PLANT: _table("plants", *_columns(Plant)),
}
BEND_POINTS = _table(
    "bend_points",
    _of_trench(),
    Column("x_m", Float, nullable=False),
    Column("y_m", Float, nullable=False),
)
FITTINGS = _table("fittings", _of_trench(), *_columns(Fitting))
