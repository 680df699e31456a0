"""The network of an earlier or a later construction stage."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

from trasse.model import edits
from trasse.model.elements import Trench
from trasse.model.errors import InputError
from trasse.model.project import Project, nodes_of
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr


def with_existing(project: Project) -> Project:
    built = (trench for trench in project.trenches.values() if trench.bore_m and not trench.locked)
    return project.with_elements(replace(trench, locked=True) for trench in built)


def cut_back(project: Project, refs: Collection[Ref]) -> Project:
    """Without these elements, what no plant reaches any more, and the trenches that led only to
    any of them. A locked trench exists, and so stays as a dead end."""
    if missing := [ref.label for ref in refs if not project.has(ref)]:
        raise InputError(*(f"{name}: {tr('the project has no such element')}." for name in missing))
    stage = edits.delete(project, refs)
    cut_off = (_reached(project) - _reached(stage)) & stage.nodes.keys()
    stage = edits.delete(stage, [Ref(Kind.NODE, node) for node in cut_off])
    touched = edits.nodes_under(project, (ref for ref in project.refs() if not stage.has(ref)))
    stage = edits.delete(stage, _dead_ends(stage, touched))
    if not stage.nodes:
        raise InputError(tr("Nothing would be left of the network."))
    return stage


def _trenches_at(project: Project) -> dict[str, dict[str, Trench]]:
    at = defaultdict[str, dict[str, Trench]](dict)
    for trench in project.trenches.values():
        at[trench.start][trench.id] = at[trench.end][trench.id] = trench
    return at


def _reached(project: Project) -> set[str]:
    at, waiting = _trenches_at(project), [plant.node for plant in project.plants.values()]
    reached = set(waiting)
    while waiting:
        ends = {node for trench in at[waiting.pop()].values() for node in nodes_of(trench)}
        waiting += ends - reached
        reached |= ends
    return reached


def _dead_ends(project: Project, nodes: Collection[str]) -> list[Ref]:
    """From these nodes back to the next branch or station."""
    stations = (project.consumers, project.plants, project.bypasses)
    served = {element.node for table in stations for element in table.values()}
    at, waiting, found = _trenches_at(project), list(nodes), []
    while waiting:
        if (node := waiting.pop()) not in served and len(at[node]) == 1:
            (trench,) = at[node].values()
            if not trench.locked:
                found.append(Ref(Kind.TRENCH, trench.id))
                del at[trench.start][trench.id], at[trench.end][trench.id]
                waiting += nodes_of(trench)
    return found
