"""The project: an immutable value. An edit makes a new one, which shares all that is unchanged."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from trasse.model.elements import KIND_OF, Consumer, Element, Node, Plant, Point, Trench
from trasse.model.errors import InputError
from trasse.model.parts import PipeType
from trasse.model.refs import Kind, Ref
from trasse.model.settings import Settings
from trasse.model.text import tr

MOST_ELEMENTS = 1_000_000
FREE_BORE_ROUGHNESS_M = 0.05e-3

_ATTRIBUTE = {
    Kind.NODE: "nodes",
    Kind.TRENCH: "trenches",
    Kind.CONSUMER: "consumers",
    Kind.PLANT: "plants",
}


@dataclass(frozen=True, repr=False)
class Project:
    """Elements by id. `view` is how the window last showed them, and never affects a result."""

    nodes: Mapping[str, Node] = field(default_factory=dict)
    trenches: Mapping[str, Trench] = field(default_factory=dict)
    consumers: Mapping[str, Consumer] = field(default_factory=dict)
    plants: Mapping[str, Plant] = field(default_factory=dict)
    settings: Settings = field(default_factory=Settings)
    view: Mapping[str, str] = field(default_factory=dict, compare=False)

    def __repr__(self) -> str:
        counts = ", ".join(f"{len(self.of(kind))} {name}" for kind, name in _ATTRIBUTE.items())
        return f"<Project {self.settings.title!r}: {counts}>"

    def of(self, kind: Kind) -> Mapping[str, Any]:
        elements: Mapping[str, Any] = getattr(self, _ATTRIBUTE[kind])
        return elements

    def has(self, ref: Ref) -> bool:
        return ref.id in self.of(ref.kind)

    def get(self, ref: Ref) -> Any:
        return self.of(ref.kind)[ref.id]

    def refs(self) -> Iterator[Ref]:
        return (Ref(kind, name) for kind in Kind for name in self.of(kind))

    def stations(self) -> list[Consumer | Plant]:
        return [*self.consumers.values(), *self.plants.values()]

    def pipe_types(self) -> list[PipeType]:
        """The catalogue rows in use."""
        shared = {id(trench.pipe): trench.pipe for trench in self.trenches.values() if trench.pipe}
        return list(dict.fromkeys(shared.values()))

    def with_elements(self, elements: Iterable[Element]) -> "Project":
        """Add these elements, or replace those of the same kind and id."""
        changed: dict[Kind, dict[str, Element]] = {}
        added = list(elements)
        for element in added:
            kind = KIND_OF[type(element)]
            if kind not in changed:
                changed[kind] = dict(self.of(kind))
            changed[kind][element.id] = element
        project = self.with_tables(changed)
        if faults := [
            tr("{element}: there is no node “{node}”", element=ref_of(element).label, node=node)
            for element in added
            for node in nodes_of(element)
            if node not in project.nodes
        ]:
            raise InputError(*faults)
        check_element_count(sum(len(project.of(kind)) for kind in Kind))
        return project

    def with_tables(self, tables: Mapping[Kind, Mapping[str, Element]]) -> "Project":
        """Swap whole tables; the caller keeps the references between them whole."""
        changes: dict[str, Any] = {_ATTRIBUTE[kind]: table for kind, table in tables.items()}
        return replace(self, **changes)

    def with_settings(self, **changes: Any) -> "Project":
        return replace(self, settings=replace(self.settings, **changes))

    def polyline(self, trench: Trench) -> list[Point]:
        return [self.nodes[trench.start].point, *trench.bend_points, self.nodes[trench.end].point]

    def drawn_length_m(self, trench: Trench) -> float:
        """The length along the drawing, on an even slope between the two ends."""
        plan = sum(math.dist(a, b) for a, b in pairwise(self.polyline(trench)))
        return math.hypot(plan, self.nodes[trench.end].z_m - self.nodes[trench.start].z_m)

    def automatic(self, trench: Trench, name: str) -> float | None:
        """The value that counts for a field of the trench while that field is left blank."""
        if name == "length_m":
            return self.drawn_length_m(trench)
        if name == "ambient_c":
            return self.settings.ambient_c
        if trench.pipe:
            return float(getattr(trench.pipe, name))
        return FREE_BORE_ROUGHNESS_M if name == "roughness_m" else None


def ref_of(element: Element) -> Ref:
    return Ref(KIND_OF[type(element)], element.id)


def nodes_of(element: Element) -> tuple[str, ...]:
    """The nodes that an element stands on."""
    if isinstance(element, Trench):
        return (element.start, element.end)
    return (element.id,) if isinstance(element, Node) else (element.node,)


def check_element_count(count: int) -> None:
    if count > MOST_ELEMENTS:
        raise InputError(tr("A project can hold at most {most:,} elements.", most=MOST_ELEMENTS))
