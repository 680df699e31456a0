"""Changing the user's own catalogue rows."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from trasse.model.fields import fields_of
from trasse.model.project import PLACEMENT, ROW_CLASS, Element, OwnRows, Project
from trasse.model.refs import PUMPED


def merged(rows: OwnRows, more: OwnRows) -> OwnRows:
    """A row of `more` takes the place of one with its name."""
    by_name = (
        {row.name: row for row in (*getattr(rows, kind), *getattr(more, kind))}
        for kind in ROW_CLASS
    )
    return OwnRows(*(tuple(some.values()) for some in by_name))


def unplaced(row: Any) -> Any:
    """The catalogue row of a fitting or a pump in its place."""
    fields = fields_of(type(row))
    return replace(row, **{name: fields[name].default for name in PLACEMENT if name in fields})


def with_own_rows(project: Project, rows: OwnRows, edited: Mapping[Any, Any]) -> Project:
    """`edited` gives the new version of each old row; elements that use the old one follow."""

    def follow(placed: Iterable[Any]) -> tuple[Any, ...]:
        return tuple(
            replace(new, **{name: getattr(row, name) for name in PLACEMENT if hasattr(row, name)})
            if (new := edited.get(unplaced(row)))
            else row
            for row in placed
        )

    changed: list[Element] = [
        replace(trench, pipe=edited.get(trench.pipe, trench.pipe), fittings=follow(trench.fittings))
        for trench in project.trenches.values()
        if trench.fittings or trench.pipe in edited
    ]
    changed += [replace(p, pumps=follow(p.pumps)) for k in PUMPED for p in project.of(k).values()]
    models = {old.name: edited[old] for old in project.own.valves if old in edited}
    changed += [
        replace(valve, model=new.name, kv_m3_h=new.kvs_m3_h)
        for valve in project.valves.values()
        if (new := models.get(valve.model))
    ]
    return replace(project, own=rows).with_elements(changed)
