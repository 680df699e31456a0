"""The tables of a project file. Their columns are the model's declared fields, in SI units."""

from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import (
    Boolean,
    Column,
    Float,
    ForeignKey,
    ForeignKeyConstraint,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)
from sqlalchemy.types import TypeDecorator, TypeEngine

from trasse.model import fields
from trasse.model.backdrop import Backdrop
from trasse.model.cases import LoadCase, Override, SavedRoute, Stop
from trasse.model.consumer_type import ConsumerType
from trasse.model.costs import PriceList
from trasse.model.fitting import Fitting
from trasse.model.laying import Laying
from trasse.model.maintenance import Maintenance
from trasse.model.parts import PipeType
from trasse.model.project import ATTRIBUTE, CLASS_OF, ROW_CLASS, SETUPS, Calculation, Variant
from trasse.model.pumping import Pump
from trasse.model.readings import Reading
from trasse.model.refs import PUMPED, Kind
from trasse.model.series import Series
from trasse.model.size_reason import SizeReason
from trasse.model.station_limits import StationLimits
from trasse.model.variants import SHARED

APPLICATION_ID = int.from_bytes(b"TRSE")
FORMAT = 1

METADATA = MetaData()
_REFERS_TO = dict.fromkeys(("node", "start", "end"), "nodes.id") | {"trench": "trenches.id"}


class _AsText(TypeDecorator[Any]):
    """Choices and small tables, as they are written in network tables."""

    impl = Text
    cache_ok = False

    def __init__(self, field: fields.Field) -> None:
        super().__init__()
        self._format, self._parse = cache(field.format), cache(field.parse)

    def process_bind_param(self, value: Any, dialect: object) -> str | None:
        return None if value is None else self._format(value)

    def process_result_value(self, value: Any, dialect: object) -> Any:
        return None if value is None else self._parse(str(value), ".")


def _sql_type(field: fields.Field) -> TypeEngine[Any]:
    if isinstance(field, fields.Number):
        return Integer() if field.whole else Float()
    if isinstance(field, fields.Choice | fields.Rows):
        return _AsText(field)
    if isinstance(field, fields.Blob):
        return LargeBinary()
    return Boolean() if isinstance(field, fields.Flag) else Text()


def _column_name(field_name: str) -> str:
    return f"{field_name}_node" if field_name in ("start", "end") else field_name


def _columns(cls: type) -> list[Column[Any]]:
    return [
        Column(
            _column_name(name),
            _sql_type(field),
            *([ForeignKey(_REFERS_TO[name])] if name in _REFERS_TO else []),
            nullable=bool(field.blank),
            unique=name == "id",
        )
        for name, field in fields.fields_of(cls).items()
    ]


def _table(name: str, *columns: Any) -> Table:
    """`position` keeps the order of the rows."""
    return Table(name, METADATA, Column("position", Integer, primary_key=True), *columns)


def _of(kind: Kind) -> Column[Any]:
    return Column(kind.value, Text, ForeignKey(f"{ATTRIBUTE[kind]}.id"), nullable=False)


class Parts(NamedTuple):
    """A table of the records that elements hold in one attribute: a tuple, or one or None."""

    table: Table
    kind: Kind
    attribute: str
    cls: type
    is_single: bool


def _parts(name: str, kind: Kind, attribute: str, cls: type, is_single: bool = False) -> Parts:
    return Parts(_table(name, _of(kind), *_columns(cls)), kind, attribute, cls, is_single)


SINGLES = {name: _table(name, *_columns(cls)) for name, cls in SETUPS.items()}
VIEW = _table(
    "view_state",
    Column("name", Text, nullable=False),
    Column("value", Text, nullable=False),
    UniqueConstraint("name"),
)
PIPE_TYPES = _table("pipe_types", *_columns(PipeType))
CONSUMER_TYPES = _table("consumer_types", *_columns(ConsumerType), UniqueConstraint("name"))
_HELD: dict[Kind, list[Column[Any]]] = {
    Kind.TRENCH: [Column("pipe", Integer, ForeignKey("pipe_types.position"))],
    Kind.CONSUMER: [Column("type", Text, ForeignKey("consumer_types.name"))],
}
ELEMENTS = {
    kind: _table(ATTRIBUTE[kind], *_columns(cls), *_HELD.get(kind, ()))
    for kind, cls in CLASS_OF.items()
}
BEND_POINTS = _table(
    "bend_points",
    _of(Kind.TRENCH),
    Column("x_m", Float, nullable=False),
    Column("y_m", Float, nullable=False),
)
PARTS = [
    _parts("fittings", Kind.TRENCH, "fittings", Fitting),
    _parts("size_reasons", Kind.TRENCH, "size_reason", SizeReason, is_single=True),
    _parts("layings", Kind.TRENCH, "laying", Laying, is_single=True),
    *(_parts(f"{kind.value}_pumps", kind, "pumps", Pump) for kind in PUMPED),
    _parts("consumer_limits", Kind.CONSUMER, "limits", StationLimits, is_single=True),
    *(
        _parts(f"{kind.value}_maintenance", kind, "maintenance", Maintenance, is_single=True)
        for kind in (Kind.PLANT, Kind.SUBSTATION)
    ),
]
OWN = {name: _table(f"own_{name}", *_columns(cls)) for name, cls in ROW_CLASS.items()}
RECORDS = {
    name: (_table(name, *_columns(cls)), cls)
    for name, cls in (
        ("calculations", Calculation),
        ("backdrops", Backdrop),
        ("readings", Reading),
        ("prices", PriceList),
    )
}


class Lists(NamedTuple):
    """Tables of the project's named records, and of the items that each holds in a tuple."""

    table: Table
    cls: type
    items: Table
    item_cls: type
    attribute: str


def _lists(name: str, cls: type, owner: str, attribute: str, item_cls: type) -> Lists:
    table = _table(name, *_columns(cls), UniqueConstraint("name"))
    of = Column(owner, Text, ForeignKey(f"{name}.name"), nullable=False)
    return Lists(
        table, cls, _table(f"{owner}_{attribute}", of, *_columns(item_cls)), item_cls, attribute
    )


LISTS = {
    "cases": _lists("load_cases", LoadCase, "load_case", "overrides", Override),
    "routes": _lists("routes", SavedRoute, "route", "stops", Stop),
}

SERIES = _table(
    "series",
    *_columns(Series),
    Column("curve", Integer, nullable=False),
    UniqueConstraint("course", "element"),
)
SERIES_POINTS = _table(
    "series_points",
    Column("curve", Integer, nullable=False),
    Column("time_s", Float, nullable=False),
    Column("value", Float, nullable=False),
)

VARIANTS = _table(
    "variants",
    *_columns(Variant),
    Column("is_current", Boolean, nullable=False),
    UniqueConstraint("name"),
)
PLAIN = tuple(METADATA.tables.values())
"""Every file has these. The following are only in one with several variants."""


def _of_variants(name: str, *columns: Any) -> Table:
    variant = Column("variant", Text, ForeignKey("variants.name"), primary_key=True)
    position = Column("position", Integer, primary_key=True)
    return Table(f"variant_{name}", METADATA, variant, position, *columns)


def _twin(table: Table) -> Table:
    """An element may stand on a node or in a trench that only the plain tables hold."""
    parts: list[Any] = [Column(c.name, c.type, nullable=c.nullable) for c in table.columns][1:]
    for rule in table.constraints:
        if isinstance(rule, UniqueConstraint):
            parts.append(UniqueConstraint("variant", *rule.columns.keys()))
    for key in table.foreign_keys:
        other, column = key.target_fullname.split(".")
        if table not in ELEMENTS.values() or key.target_fullname not in _REFERS_TO.values():
            targets = [f"variant_{other}.{name}" for name in ("variant", column)]
            parts.append(ForeignKeyConstraint(["variant", key.parent.name], targets))
    return _of_variants(table.name, *parts)


_SHARED = (
    VIEW,
    VARIANTS,
    SERIES_POINTS,
    *OWN.values(),
    *(METADATA.tables[n] for n in SHARED if n in METADATA),
)
TWINS = {table: _twin(table) for table in PLAIN if table not in _SHARED}
REMOVED = _of_variants(
    "removed", Column("kind", Text, nullable=False), Column("element", Text, nullable=False)
)


def tables(variants: int) -> list[Table]:
    """Of a file with so many variants."""
    return list(METADATA.tables.values() if variants > 1 else PLAIN)
