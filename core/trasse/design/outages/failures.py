"""What can fail, as changes to the project: plants, stations and pumps."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from trasse.model.equipment import Booster, Valve
from trasse.model.plant import Duty, Plant
from trasse.model.project import Element, Project, ref_of
from trasse.model.pumping import Drive, Pump, running
from trasse.model.refs import PUMPED, Kind, Ref


class Failure(NamedTuple):
    """The `elements` fail together, or each to the same effect. If a `pump` is named, only one
    such pump of theirs fails. `changes` take the place of the project's elements."""

    elements: tuple[Ref, ...]
    changes: tuple[Element, ...]
    valves: tuple[str, ...] = ()
    pump: str = ""
    standby: str = ""


def plug(project: Project, node: str, trench: str) -> Valve:
    """A closed valve that is not drawn."""
    name = f"plug {int(project.trenches[trench].start == node)}"
    while name in project.valves:
        name += "'"
    return Valve(name, node, trench, closed=True)


def disconnected(plant: Plant) -> Plant:
    """It neither feeds nor holds the pressure."""
    return replace(plant, mode=Duty.FLOW, mass_flow_kg_s=0.0, max_heat_w=0.0)


def equipment_failures(project: Project) -> Iterator[Failure]:
    """A booster with pumps from the catalogue fails only pump by pump."""
    for kind in PUMPED:
        for place in project.of(kind).values():
            if kind is not Kind.BOOSTER or not running(place):
                yield Failure((ref_of(place),), (_stopped(project, place),))
            for name in dict.fromkeys(pump.name for pump in running(place)):
                yield _pump_failure(project, place, name)


def _stopped(project: Project, place: Any) -> Element:
    """A plant's pressure maintenance goes on working, and water passes a booster freely."""
    if isinstance(place, Plant):
        return replace(place, max_heat_w=0.0)
    if isinstance(place, Booster):
        return replace(place, dp_pa=0.0, drive=Drive.CONTROLLED, pumps=())
    return plug(project, place.node, place.trench)


def _pump_failure(project: Project, place: Any, name: str) -> Failure:
    """A standby pump of the same kind takes over, or else the largest."""
    left = running(place)
    count = sum(pump.count for pump in left)
    failed = left.pop([pump.name for pump in left].index(name))
    left += [replace(failed, count=failed.count - 1)] if failed.count > 1 else []

    def fitness(pump: Pump) -> tuple[bool, float]:
        return pump.name == name, pump.curve.most_m3_h * pump.curve.head_m(0.0)

    spare = max((pump for pump in place.pumps if pump.standby), key=fitness, default=None)
    left += [replace(spare, count=1, standby=False)] if spare else []
    power_w = max(place.power_w * sum(pump.count for pump in left) / count, 1.0)
    changed = (
        replace(place, pumps=tuple(left), power_w=power_w) if left else _stopped(project, place)
    )
    return Failure((ref_of(place),), (changed,), pump=name, standby=spare.name if spare else "")
